package medcomtestkit.hapi;

import ca.uhn.fhir.context.FhirContext;
import ca.uhn.fhir.parser.IParser;
import ca.uhn.fhir.parser.LenientErrorHandler;
import org.hl7.fhir.r4.model.Bundle;

/** HAPI's parsers, set up for messages. */
final class Wire {
  static final FhirContext R4 = FhirContext.forR4();

  static {
    // An Acknowledgement quotes the header's id, which need not be the end of its fullUrl.
    R4.getParserOptions().setOverrideResourceIdWithBundleEntryFullUrl(false);
    // The validator judges a message. An invalid one must still be read, to be answered.
    R4.setParserErrorHandler(new LenientErrorHandler(false).disableAllErrors());
  }

  private Wire() {}

  static Bundle read(String content, String format) {
    return parser(format).parseResource(Bundle.class, content.startsWith("\uFEFF") ? content.substring(1) : content);
  }

  static String write(Bundle message, String format) {
    return parser(format).encodeResourceToString(message);
  }

  private static IParser parser(String format) {
    return "xml".equals(format) ? R4.newXmlParser() : R4.newJsonParser();
  }
}
