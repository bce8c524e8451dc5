package org.tailrisk;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.tailrisk.estimate.Estimate;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.TailRisk;

/** The supported types are those in the jar that japicmp compares each build with. */
class SupportedTypesTest {
  private final Set<String> supported;

  SupportedTypesTest() throws IOException {
    try (JarFile baseline = new JarFile("src/test/api/supported.jar")) {
      supported =
          baseline.stream()
              .map(entry -> entry.getName().replace(".class", "").replace('/', '.'))
              .collect(Collectors.toSet());
    }
  }

  @Test
  void theirSignaturesExposeNoInternalType() {
    exposeOnly(supported)
        .check(
            new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.tailrisk"));
  }

  @Test
  void theRuleSeesReturnTypesAndTypeArguments() {
    String report =
        exposeOnly(Set.of(TailRisk.class.getName()))
            .evaluate(new ClassFileImporter().importClasses(TailRisk.class))
            .getFailureReport()
            .toString();
    // Flag appears only in Set<Flag>.
    assertThat(report).contains(Estimate.class.getName(), Flag.class.getName());
  }

  @Test
  void theManualNamesEachOfThem() throws IOException {
    String introduction =
        Files.readString(Path.of("docs/reference/library.md")).split("\n## ", 2)[0];
    for (String type : supported) {
      assertThat(introduction).containsPattern("[`.]" + type.replaceFirst(".*[.$]", "") + "`");
    }
  }

  private static ArchRule exposeOnly(Set<String> types) {
    return classes()
        .that(DescribedPredicate.describe("are supported", type -> types.contains(type.getName())))
        .should(
            new ArchCondition<>("expose no internal type") {
              @Override
              public void check(JavaClass owner, ConditionEvents events) {
                signatureTypes(owner).stream()
                    .flatMap(type -> type.getAllInvolvedRawTypes().stream())
                    .map(JavaClass::getName)
                    .filter(name -> name.startsWith("org.tailrisk.") && !types.contains(name))
                    .distinct()
                    .map(name -> owner.getName() + " exposes " + name)
                    .forEach(message -> events.add(SimpleConditionEvent.violated(owner, message)));
              }
            });
  }

  private static List<JavaType> signatureTypes(JavaClass owner) {
    List<JavaType> types = new ArrayList<>(owner.getInterfaces());
    owner.getSuperclass().ifPresent(types::add);
    types.addAll(owner.getTypeParameters());
    for (JavaMember member : owner.getMembers()) {
      if (!Collections.disjoint(
          member.getModifiers(), Set.of(JavaModifier.PUBLIC, JavaModifier.PROTECTED))) {
        types.addAll(member.getAllInvolvedRawTypes());
        if (member instanceof JavaCodeUnit code) {
          types.addAll(code.getExceptionTypes());
        }
      }
    }
    return types;
  }
}
