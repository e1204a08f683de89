package dev.bezel.demo.examples.player;

import java.util.List;

/**
 * A piece of music.
 *
 * @param inLatin the title for a panel that cannot show its own script
 */
record Track(String title, String inLatin, String origin, int seconds) {
    /** Traditional songs. The Hebrew and the Arabic title are escaped, so that no editor reorders their lines. */
    static final List<Track> SAMPLES = List.of(
            new Track("Greensleeves", "Greensleeves", "England", 204),
            new Track("Калинка", "Kalinka", "Russia", 171),
            new Track("さくらさくら", "Sakura Sakura", "Japan", 148),
            new Track("Bèo dạt mây trôi", "Beo dat may troi", "Vietnam", 236),
            new Track("茉莉花", "Mo Li Hua", "China", 163),
            new Track("\u05D4\u05D1\u05D4 \u05E0\u05D2\u05D9\u05DC\u05D4", "Hava Nagila", "Israel", 189),
            new Track(
                    "\u0644\u0645\u0627 \u0628\u062F\u0627 \u064A\u062A\u062B\u0646\u0649",
                    "Lamma Bada Yatathanna",
                    "Levant",
                    251),
            new Track("아리랑", "Arirang", "Korea", 177),
            new Track("Μισιρλού", "Misirlou", "Greece", 195),
            new Track("Ach synku, synku, doma-li jsi", "Ach synku, synku, doma-li jsi", "Czechia", 142));
}
