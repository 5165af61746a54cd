package medcomtestkit.hapi;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.hl7.fhir.r5.context.IWorkerContext;
import org.hl7.fhir.r5.context.IWorkerContext.VersionResolutionRules;
import org.hl7.fhir.r5.elementmodel.Element;
import org.hl7.fhir.r5.model.CanonicalResource;
import org.hl7.fhir.r5.model.CanonicalType;
import org.hl7.fhir.r5.model.Resource;
import org.hl7.fhir.r5.utils.validation.IResourceValidator;
import org.hl7.fhir.r5.utils.validation.IValidatorResourceFetcher;

/** Fetches nothing. The validator skips its checks of URL values when it has no fetcher at all. */
record OfflineFetcher(IWorkerContext definitions) implements IValidatorResourceFetcher {
  /** Whether a URL is known. As on HL7's command line, most URLs outside FHIR's own are taken on trust. */
  @Override
  public boolean resolveURL(IResourceValidator validator, Object appContext, String path, String url,
      VersionResolutionRules rules, String type, boolean canonical, List<CanonicalType> targets) {
    if (!url.startsWith("http://") && !url.startsWith("https://")) return true;
    if (definitions.fetchResource(Resource.class, url, rules) != null) return true;
    if (url.contains("example.org") || url.contains("acme.com")) return false;
    return !url.startsWith("http://hl7.org/fhir") && !"canonical".equals(type);
  }

  @Override
  public Element fetch(IResourceValidator validator, Object appContext, String url) {
    return null;
  }

  @Override
  public byte[] fetchRaw(IResourceValidator validator, String url) throws IOException {
    throw new IOException("Offline, so not fetched: " + url);
  }

  @Override
  public boolean fetchesCanonicalResource(IResourceValidator validator, String url) {
    return false;
  }

  @Override
  public CanonicalResource fetchCanonicalResource(IResourceValidator validator, Object appContext, String url) {
    return null;
  }

  @Override
  public Set<ResourceVersionInformation> fetchCanonicalResourceVersions(
      IResourceValidator validator, Object appContext, String url) {
    return Set.of();
  }

  @Override
  public IValidatorResourceFetcher setLocale(Locale locale) {
    return this;
  }
}
