<?xml version="1.0" encoding="UTF-8"?>
<VANSEnvelope xmlns="urn:oio:medcom:vans-envelope:1.0.4">
  <SenderID EndPointType="EAN">9520000937317</SenderID>
  <ReceiverID EndPointType="EAN">9520000913229</ReceiverID>
  <EnvelopeIdentifier>552c546a-76f4-4c43-b991-ddd8f206e208</EnvelopeIdentifier>
  <SentDateTime>2024-12-23T08:09:00+01:00</SentDateTime>
  <Message>
    <MetaInformation>
      <Identifier>9dc9a710-4874-4bc4-a83b-e29f271cd28f</Identifier>
      <Document>
        <Format>HL7</Format>
        <Name>MCM:FDIS91#home-care-assessment</Name>
        <Version>5.0</Version>
        <SizeInBytes>13088</SizeInBytes>
      </Document>
      <Transport>
        <Type>reliable</Type>
        <TransformMessage>false</TransformMessage>
        <ServiceTag name="MCM:MIME">application/fhir+json</ServiceTag>
      </Transport>
    </MetaInformation>
  </Message>
</VANSEnvelope>
