import java.time.*;
import io.github.tribolife.core.*;
import io.github.tribolife.entropy.*;
import io.github.tribolife.bayes.*;
import io.github.tribolife.signal.*;
import io.github.tribolife.reliability.*;
import io.github.tribolife.io.*;
import io.github.tribolife.report.*;
