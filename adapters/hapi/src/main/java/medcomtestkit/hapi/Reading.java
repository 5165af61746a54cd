package medcomtestkit.hapi;

import java.util.List;
import java.util.Objects;
import medcomtestkit.hapi.Order.*;
import org.hl7.fhir.r4.model.*;

/** Reads MedCom's core resources. Lists may hold other values beside the wanted one, so none is read by position. */
final class Reading {
  /** The systems of the regions' eCPRs, in dk-core. */
  private static final List<String> D_ECPR =
      List.of(
          "urn:oid:1.2.208.176.1.6.1.3",
          "urn:oid:1.2.208.176.1.6.1.3.177",
          "urn:oid:1.2.208.176.1.6.1.3.179",
          "urn:oid:1.2.208.176.1.6.1.3.181",
          "urn:oid:1.2.208.176.1.6.1.3.183",
          "urn:oid:1.2.208.176.1.6.1.3.187");

  private Reading() {}

  static Party party(Reference reference) {
    if (!(reference.getResource() instanceof Organization organization)) return null;
    List<Identifier> ids = organization.getIdentifier();
    return new Party(valueIn(ids, MedCom.SOR), valueIn(ids, MedCom.GLN), organization.getName());
  }

  static Citizen citizen(Patient patient) {
    HumanName name = officialName(patient.getName());
    Ecpr ecpr = patient.getIdentifier().stream().map(Reading::ecpr).filter(Objects::nonNull).findFirst().orElse(null);
    String phone = patient.getTelecom().stream()
        .filter(it -> it.getSystem() == ContactPoint.ContactPointSystem.PHONE)
        .filter(it -> it.getUse() != ContactPoint.ContactPointUse.OLD)
        .findFirst().map(ContactPoint::getValue).orElse(null);
    Home home = patient.getAddress().stream()
        .filter(it -> it.getUse() != Address.AddressUse.OLD)
        .findFirst().map(it -> new Home(texts(it.getLine()), it.getPostalCode(), it.getCity())).orElse(null);
    boolean deceased =
        patient.getDeceased() instanceof BooleanType flag ? Boolean.TRUE.equals(flag.getValue()) : patient.hasDeceased();
    String cpr = valueIn(patient.getIdentifier(), MedCom.CPR);
    return new Citizen(cpr, ecpr, name.getFamily(), texts(name.getGiven()), phone, home, deceased);
  }

  static Professional professional(Reference reference, String phone) {
    if (!(reference.getResource() instanceof PractitionerRole role)) return null;
    HumanName name =
        officialName(role.getPractitioner().getResource() instanceof Practitioner person ? person.getName() : List.of());
    return new Professional(name.getFamily(), texts(name.getGiven()), role(role.getCode()), phone);
  }

  static Unit unit(Reference reference) {
    if (reference.getResource() instanceof CareTeam team) return new Unit(team.getName(), null);
    Professional professional = professional(reference, null);
    return professional == null ? null : new Unit(null, professional);
  }

  private static Role role(List<CodeableConcept> concepts) {
    List<Coding> codings = concepts.stream().flatMap(it -> it.getCoding().stream()).toList();
    if (codings.isEmpty()) return new Role(null, null, concepts.isEmpty() ? null : concepts.get(0).getText());
    Coding coding = codings.stream()
        .filter(it -> it.hasSystem() && it.getSystem().startsWith(MedCom.CODES))
        .findFirst().orElse(codings.get(0));
    return new Role(coding.getSystem(), coding.getCode(), null);
  }

  private static Ecpr ecpr(Identifier id) {
    if (MedCom.X_ECPR.equals(id.getSystem())) return new Ecpr("x-ecpr", id.getSystem(), id.getValue());
    return id.hasSystem() && D_ECPR.contains(id.getSystem()) ? new Ecpr("d-ecpr", id.getSystem(), id.getValue()) : null;
  }

  private static HumanName officialName(List<HumanName> names) {
    return names.stream().filter(it -> it.getUse() == HumanName.NameUse.OFFICIAL).findFirst()
        .or(() -> names.stream().filter(it -> !it.hasUse()).findFirst())
        .orElse(names.isEmpty() ? new HumanName() : names.get(0));
  }

  private static String valueIn(List<Identifier> ids, String system) {
    return ids.stream().filter(it -> system.equals(it.getSystem())).findFirst().map(Identifier::getValue).orElse(null);
  }

  /** An item may have an extension in place of a value. */
  private static List<String> texts(List<StringType> items) {
    return items.stream().map(StringType::getValue).filter(Objects::nonNull).toList();
  }
}
