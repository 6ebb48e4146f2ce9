import static org.assertj.core.api.Assertions.assertThat;

import io.github.tribolife.core.AnalysisResult;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The conventions of docs/architecture.md that reflection can see, over every public type. */
class PublicApiTest {
    private static final Pattern QUALIFIED_NAME = Pattern.compile("\\b[a-z]\\w*(\\.\\w+)+");
    private static final List<Class<?>> TYPES = new ArrayList<>();

    @BeforeAll
    static void findPublicTypes() throws IOException, ClassNotFoundException {
        for (String module : List.of("core", "entropy", "bayes", "signal", "reliability", "io", "report")) {
            Path sources =
                    ExampleRun.ROOT.resolve("tribolife-" + module + "/src/main/java/io/github/tribolife/" + module);
            try (Stream<Path> files = Files.list(sources)) {
                for (String file : files.map(path -> path.getFileName().toString())
                        .filter(name -> name.matches("\\w+\\.java"))
                        .toList()) {
                    Class<?> type = Class.forName("io.github.tribolife." + module + "." + file.replace(".java", ""));
                    if (Modifier.isPublic(type.getModifiers())) {
                        TYPES.add(type);
                    }
                }
            }
        }
        assertThat(TYPES).hasSizeGreaterThan(100);
    }

    @Test
    void namesAreUniqueAndClashWithNothingInTheBaseModule() {
        assertThat(TYPES).extracting(Class::getSimpleName).doesNotHaveDuplicates();
        Module base = Object.class.getModule();
        assertThat(base.getPackages().stream()
                        .filter(base::isExported)
                        .flatMap(name ->
                                TYPES.stream().map(type -> Class.forName(base, name + "." + type.getSimpleName())))
                        .filter(type -> type != null && Modifier.isPublic(type.getModifiers())))
                .isEmpty();
    }

    @Test
    void signaturesNameOnlyTheJdkAndPublicTypes() {
        List<String> names = TYPES.stream().map(Class::getName).toList();
        assertThat(members().map(Executable::toGenericString))
                .allSatisfy(signature -> assertThat(
                                QUALIFIED_NAME.matcher(signature).results().map(match -> match.group()))
                        .as(signature)
                        .allMatch(name -> name.startsWith("java.")
                                || names.stream().anyMatch(known -> (name + ".").startsWith(known + "."))));
    }

    @Test
    void nothingThrowsACheckedExceptionOrTakesAFlag() {
        assertThat(members()).allSatisfy(member -> {
            assertThat(member.getExceptionTypes()).as("%s", member).allMatch(RuntimeException.class::isAssignableFrom);
            assertThat(member.getParameterTypes()).as("%s", member).doesNotContain(boolean.class);
        });
    }

    @Test
    void resultsCanGrowAndRecordsHoldNoArrays() {
        assertThat(TYPES)
                .filteredOn(type -> AnalysisResult.class.isAssignableFrom(type) && !type.isInterface())
                .allSatisfy(type -> {
                    assertThat(type.getConstructors()).isEmpty();
                    assertThat(Modifier.isFinal(type.getModifiers()) || type.isSealed())
                            .as("%s is closed", type)
                            .isTrue();
                });
        assertThat(TYPES)
                .filteredOn(Class::isRecord)
                .allSatisfy(type -> assertThat(type.getRecordComponents())
                        .noneMatch(part -> part.getType().isArray()));
    }

    @Test
    void everyClassDescribesItselfInJShell() {
        assertThat(TYPES)
                .filteredOn(type -> Modifier.isFinal(type.getModifiers())
                        && Arrays.stream(type.getDeclaredFields())
                                .anyMatch(field -> !Modifier.isStatic(field.getModifiers())))
                .allSatisfy(type -> assertThat(type.getMethod("toString").getDeclaringClass())
                        .as("%s", type)
                        .isNotEqualTo(Object.class));
    }

    private static Stream<Executable> members() {
        return TYPES.stream()
                .flatMap(type -> Stream.concat(
                        Stream.of(type),
                        Arrays.stream(type.getDeclaredClasses())
                                .filter(inner -> Modifier.isPublic(inner.getModifiers()))))
                .flatMap(type -> Stream.<Executable>concat(
                        Arrays.stream(type.getDeclaredMethods()), Arrays.stream(type.getConstructors())))
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic());
    }
}
