package medcomtestkit.hapi;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.hl7.fhir.convertors.loaders.loaderR5.NullLoaderKnowledgeProviderR5;
import org.hl7.fhir.convertors.loaders.loaderR5.R4ToR5Loader;
import org.hl7.fhir.r5.context.IWorkerContext;
import org.hl7.fhir.r5.context.SimpleWorkerContext;
import org.hl7.fhir.r5.context.SimpleWorkerContext.SimpleWorkerContextBuilder;
import org.hl7.fhir.r5.model.PackageInformation;
import org.hl7.fhir.r5.model.Parameters;
import org.hl7.fhir.utilities.ByteProvider;
import org.hl7.fhir.utilities.npm.NpmPackage;

/** Loads definitions into the context that HL7's command line uses, with no terminology server. */
final class Definitions {
  private static final String FHIR_VERSION = "4.0.1";

  /** Base R4, as hapi-fhir-validation-resources-r4 ships it. */
  private static final List<String> BASE_FILES =
      List.of(
          "profile/profiles-types.xml",
          "profile/profiles-resources.xml",
          "profile/profiles-others.xml",
          "extension/extension-definitions.xml",
          "valueset/valuesets.xml",
          "valueset/v2-tables.xml",
          "valueset/v3-codesystems.xml");

  private static SimpleWorkerContext base;

  private Definitions() {}

  /** Each release gets a context of its own, since releases define the same URLs differently. */
  static IWorkerContext of(List<NpmPackage> packages) throws IOException {
    if (base == null) base = loadBase();
    var context = new SimpleWorkerContext(base);
    for (NpmPackage fhirPackage : packages) context.loadFromPackage(fhirPackage, newLoader());
    context.setCanRunWithoutTerminology(true);
    context.setNoTerminologyServer(true);
    context.setExpansionParameters(new Parameters());
    return context;
  }

  private static SimpleWorkerContext loadBase() throws IOException {
    var version = ByteProvider.forBytes(("[FHIR]\nversion=" + FHIR_VERSION).getBytes(UTF_8));
    var core = new PackageInformation("hl7.fhir.r4.core", FHIR_VERSION, FHIR_VERSION, null);
    var context = new SimpleWorkerContextBuilder().fromDefinitions(Map.of("version.info", version), newLoader(), core);
    // The validator has a few code systems built in, which base R4 defines too.
    context.setAllowLoadingDuplicates(true);
    for (String name : BASE_FILES) {
      try (InputStream file = Definitions.class.getResourceAsStream("/org/hl7/fhir/r4/model/" + name)) {
        context.loadFromFile(file, name, newLoader());
      }
    }
    return context;
  }

  /** The validator works in R5's model, whatever version it validates. */
  private static R4ToR5Loader newLoader() {
    return new R4ToR5Loader(SimpleWorkerContext.defaultTypesToLoad(), new NullLoaderKnowledgeProviderR5(), FHIR_VERSION);
  }
}
