package medcomtestkit.hapi;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hl7.fhir.r5.context.IWorkerContext;
import org.hl7.fhir.r5.elementmodel.Manager.FhirFormat;
import org.hl7.fhir.r5.model.StructureDefinition;
import org.hl7.fhir.r5.utils.validation.ValidatorSession;
import org.hl7.fhir.r5.utils.validation.constants.ReferenceValidationPolicy;
import org.hl7.fhir.utilities.validation.ValidationMessage;
import org.hl7.fhir.validation.ValidatorSettings;
import org.hl7.fhir.validation.instance.InstanceValidator;
import org.hl7.fhir.validation.instance.advisor.BasePolicyAdvisorForFullValidation;
import org.hl7.fhir.validation.service.model.InstanceValidatorParameters;

/** HL7's validator for one release, with the defaults of HL7's command line. */
final class ReleaseValidator {
  /** A validator takes longer to make than a message takes to check, but it holds on to all that it has read. */
  private static final int FILES_PER_VALIDATOR = 50;

  private final IWorkerContext definitions;
  private final List<StructureDefinition> profiles;
  private InstanceValidator validator;
  private long files;

  ReleaseValidator(IWorkerContext definitions) {
    this.definitions = definitions;
    this.profiles = definitions.fetchResourcesByType(StructureDefinition.class);
  }

  /** Validates the text as it came: parsing it into HAPI's model first would mend some faults. */
  List<ValidationMessage> validate(String content, String format, String profile) {
    List<ValidationMessage> found = new ArrayList<>();
    List<StructureDefinition> required = new ArrayList<>();
    if (profile != null) required.add(findProfile(profile));
    var text = new ByteArrayInputStream(content.getBytes(UTF_8));
    if (files++ % FILES_PER_VALIDATOR == 0) validator = newValidator();
    validator.validate(null, found, text, "xml".equals(format) ? FhirFormat.XML : FhirFormat.JSON, required);
    return found;
  }

  private InstanceValidator newValidator() {
    var validator = new InstanceValidator(definitions, null, null, new ValidatorSession(), new ValidatorSettings());
    validator.initializeFromParameters(new InstanceValidatorParameters());
    // MedCom's own messages label codes in both languages.
    validator.setValidationLanguage("da,en");
    validator.setPolicyAdvisor(new BasePolicyAdvisorForFullValidation(ReferenceValidationPolicy.IGNORE, Set.of()));
    validator.setFetcher(new OfflineFetcher(definitions));
    return validator;
  }

  private StructureDefinition findProfile(String nameIdOrUrl) {
    return profiles.stream()
        .filter(it -> nameIdOrUrl.equals(it.getUrl()) || nameIdOrUrl.equals(it.getName()) || nameIdOrUrl.equals(it.getIdPart()))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("The release has no profile " + nameIdOrUrl));
  }
}
