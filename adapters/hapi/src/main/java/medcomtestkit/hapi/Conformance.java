package medcomtestkit.hapi;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.hl7.fhir.r4.model.Encounter;
import org.hl7.fhir.utilities.validation.ValidationMessage;

/** Judges a CareCommunication by 5.0.4: the package of 5.0.2, and the two rules that have changed since. */
final class Conformance {
  private static final Pattern DEFINITION =
      Pattern.compile(Pattern.quote(MedCom.CARE_DEFINITION + "|5.") + "[0-9]{1,2}");

  private final ReleaseValidator validator;

  Conformance(PackageFolder packages) throws IOException {
    validator = new ReleaseValidator(Definitions.of(packages.withDependencies("carecommunication@5.0.2")));
  }

  List<String> errorsIn(Incoming message, String content, String format) {
    List<String> errors = new ArrayList<>();
    for (ValidationMessage found : validator.validate(content, format, MedCom.CARE + "message")) {
      if (found.isError()) errors.add(found.getLocation() + ": " + found.getMessage());
    }
    if (!errors.isEmpty()) return errors;
    if (!DEFINITION.matcher(String.valueOf(message.header().getDefinition())).matches()) {
      errors.add("medcom-carecommunication-definition-url: The definition is not that of CareCommunication 5.");
    }
    if (!holdsOnlyItsEncounter(message)) {
      errors.add("medcom-careCommunication-15: The Bundle must hold the Communication's Encounter, and no other.");
    }
    return errors;
  }

  private static boolean holdsOnlyItsEncounter(Incoming message) {
    var named = Letter.in(message).communication().getEncounter();
    List<Encounter> bundled = message.all(Encounter.class);
    if (bundled.isEmpty()) return named.isEmpty();
    return bundled.size() == 1 && bundled.get(0) == named.getResource() && bundled.get(0).hasId();
  }
}
