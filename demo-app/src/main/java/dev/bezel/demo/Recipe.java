package dev.bezel.demo;

/** How long water runs through the coffee. */
enum Recipe {
    RISTRETTO(18),
    ESPRESSO(25),
    LUNGO(40);

    private final int seconds;

    Recipe(int seconds) {
        this.seconds = seconds;
    }

    int seconds() {
        return seconds;
    }
}
