package org.tailrisk.cli;

import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.tailrisk.simulate.StudyModel;
import org.tailrisk.support.InputException;

/** The names of the study's models, for options and their help. */
final class ModelNames implements Iterable<String> {
  @Override
  public Iterator<String> iterator() {
    return StudyModel.labels().iterator();
  }

  static StudyModel model(String name) {
    return StudyModel.named(name.strip())
        .orElseThrow(
            () ->
                new InputException(
                    InputException.quote(name)
                        + " is not a model. The models are "
                        + String.join(", ", StudyModel.labels())
                        + "."));
  }

  static Stream<StudyModel> modelsOrGroup(String name) {
    List<StudyModel> group =
        Stream.of(StudyModel.values())
            .filter(model -> List.of("all", model.group().label()).contains(name.strip()))
            .toList();
    return group.isEmpty() ? Stream.of(model(name)) : group.stream();
  }
}
