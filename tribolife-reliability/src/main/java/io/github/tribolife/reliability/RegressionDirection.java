package io.github.tribolife.reliability;

/** Which distances on Weibull paper a rank regression makes small. X is log time, and Y comes from the rank. */
public enum RegressionDirection {
    /** Vertical distances, as a spreadsheet's trend line does. */
    Y_ON_X,
    /** Horizontal distances, as most reliability software does. */
    X_ON_Y
}
