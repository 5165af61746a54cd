package medcomtestkit.hapi;

import java.util.List;

/** What a user enters to send a message, as in order.schema.json. A part that is left out is null. */
record Order(
    String standard,
    String action,
    Party sender,
    Party receiver,
    Previous previous,
    // CareCommunication
    Citizen patient,
    String category,
    String topic,
    String priority,
    String text,
    Professional author,
    List<File> attachments,
    Unit specificSender,
    Unit specificRecipient,
    List<Episode> episodesOfCare,
    Legacy previousLegacy,
    // Acknowledgement
    String code,
    List<Issue> issues) {

  Order {
    if (attachments == null) attachments = List.of();
    if (episodesOfCare == null) episodesOfCare = List.of();
    if (issues == null) issues = List.of();
  }

  record Party(String sor, String gln, String name) {}

  record Previous(String format, String content) {}

  record Citizen(
      String cpr, Ecpr ecpr, String family, List<String> given, String phone, Home address, Boolean deceased) {}

  record Ecpr(String type, String system, String value) {}

  record Home(List<String> lines, String postalCode, String city) {}

  record Professional(String family, List<String> given, Role role, String phone) {}

  record Role(String system, String code, String text) {}

  record File(String title, String contentType, String data, String url, String created, Professional author) {}

  /** A care team or a professional within an organisation. */
  record Unit(String careTeam, Professional professional) {}

  /** Only an episode that came in a message has a system. */
  record Episode(String type, String id, String system) {}

  record Legacy(String locationNumber, String letterId) {}

  record Issue(String code, String text) {}
}
