package dev.bezel;

/** How a question that was {@linkplain Ui#ask asked} ended. */
public enum Answer {
    /** The person at the panel chose Yes. */
    YES,
    /** They chose No, or pressed back. */
    NO,
    /** Nobody answered: the idle time-out or the app closed the question. */
    UNANSWERED
}
