package io.github.tribolife.core;

/** The data is valid, but the estimate that was asked for does not exist. The message says why and what to do. */
public class EstimationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /**
     * Creates the exception.
     *
     * @param message the reason, then what to do instead
     */
    public EstimationException(String message) {
        super(message);
    }
}
