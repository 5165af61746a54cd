package medcomtestkit.hapi;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hl7.fhir.utilities.npm.NpmPackage;

/** A folder of FHIR packages, each named {@code <name>-<version>.tgz}. */
record PackageFolder(Path folder) {
  /** HAPI's R4 resources stand in for these, so they need not be in the folder. */
  private static final List<String> BASE_PACKAGES =
      List.of("hl7.fhir.r4.core", "hl7.terminology", "hl7.fhir.uv.extensions");

  /** The release and what it depends on. Where two versions of a package are asked for, the first found is kept. */
  List<NpmPackage> withDependencies(String ig) throws IOException {
    Map<String, NpmPackage> pinned = new LinkedHashMap<>();
    var waiting = new ArrayDeque<>(List.of(packageId(ig)));
    while (!waiting.isEmpty()) {
      String id = waiting.remove();
      String name = id.split("#")[0];
      if (pinned.containsKey(name) || BASE_PACKAGES.stream().anyMatch(name::startsWith)) continue;
      Path file = folder.resolve(id.replace('#', '-') + ".tgz");
      if (Files.exists(file)) {
        pinned.put(name, read(file));
        waiting.addAll(pinned.get(name).dependencies());
      } else if (pinned.isEmpty()) {
        throw new FileNotFoundException(file.toString());
      } else {
        System.err.println(ig + " depends on " + id + ", which is not in " + folder);
      }
    }
    return List.copyOf(pinned.values());
  }

  /** Turns {@code core@3.0.1} into {@code medcom.fhir.dk.core#3.0.1}. */
  private static String packageId(String ig) {
    if (ig.contains("#")) return ig;
    String id = ig.replace('@', '#');
    return id.startsWith("dk-core#") ? id.replace("dk-core", "hl7.fhir.dk.core") : "medcom.fhir.dk." + id;
  }

  private static NpmPackage read(Path file) throws IOException {
    try (InputStream archive = Files.newInputStream(file)) {
      NpmPackage fhirPackage = NpmPackage.fromPackage(archive);
      if (fhirPackage.vid().equals("medcom.fhir.dk.messaging#2.0.0")) mendTerminologyBase(fhirPackage);
      return fhirPackage;
    }
  }

  /** This package names its code systems under a base that no guide uses, so no message could pass. */
  private static void mendTerminologyBase(NpmPackage fhirPackage) {
    fhirPackage.getFolders().get("package").getContent().replaceAll((name, bytes) ->
        new String(bytes, UTF_8)
            .replace("http://medcomfhir.dk/fhir/dk-medcom-terminology/", "http://medcomfhir.dk/ig/terminology/")
            .getBytes(UTF_8));
  }
}
