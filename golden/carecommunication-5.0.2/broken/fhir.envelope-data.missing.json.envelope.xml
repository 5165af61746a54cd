<?xml version="1.0" encoding="UTF-8"?>
<VANSEnvelope xmlns="urn:oio:medcom:vans-envelope:1.0.4">
  <SenderID EndPointType="EAN">9520000937317</SenderID>
  <ReceiverID EndPointType="EAN">9520000913229</ReceiverID>
  <EnvelopeIdentifier>ee255290-5bdb-4d81-99ee-f27a5af46d64</EnvelopeIdentifier>
  <SentDateTime>2024-12-23T08:09:00+01:00</SentDateTime>
  <Message>
    <MetaInformation>
      <Identifier>6d6619ab-9e1e-4e1c-9b0e-57805d83e257</Identifier>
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
