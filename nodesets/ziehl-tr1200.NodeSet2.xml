<?xml version="1.0" encoding="utf-8"?>
<UANodeSet xmlns="http://opcfoundation.org/UA/2011/03/UANodeSet.xsd" xmlns:uax="http://opcfoundation.org/UA/2008/02/Types.xsd">
  <NamespaceUris>
    <Uri>urn:opcua-bridge:profile:ziehl-tr1200</Uri>
    <Uri>urn:opcua-bridge:devices</Uri>
    <Uri>http://opcfoundation.org/UA/DI/</Uri>
    <Uri>urn:opcua-bridge:types</Uri>
  </NamespaceUris>
  <Models>
    <Model ModelUri="urn:opcua-bridge:profile:ziehl-tr1200" Version="1.0.0" PublicationDate="2026-12-20T00:00:00Z">
      <RequiredModel ModelUri="http://opcfoundation.org/UA/" Version="1.04" PublicationDate="2017-11-22T00:00:00Z" />
      <RequiredModel ModelUri="http://opcfoundation.org/UA/DI/" Version="1.04.0" PublicationDate="2022-11-03T00:00:00Z" />
      <RequiredModel ModelUri="urn:opcua-bridge:types" Version="1.0.0" PublicationDate="2026-12-20T00:00:00Z" />
    </Model>
  </Models>
  <Aliases />
  <UAObject NodeId="ns=1;s=:Namespace" BrowseName="1:urn:opcua-bridge:profile:ziehl-tr1200" ParentNodeId="i=11715">
    <DisplayName>urn:opcua-bridge:profile:ziehl-tr1200</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">i=11715</Reference>
      <Reference ReferenceType="i=40">i=11616</Reference>
      <Reference ReferenceType="i=46">ns=1;s=:Namespace.NamespaceUri</Reference>
      <Reference ReferenceType="i=46">ns=1;s=:Namespace.NamespaceVersion</Reference>
      <Reference ReferenceType="i=46">ns=1;s=:Namespace.NamespacePublicationDate</Reference>
      <Reference ReferenceType="i=46">ns=1;s=:Namespace.IsNamespaceSubset</Reference>
      <Reference ReferenceType="i=46">ns=1;s=:Namespace.StaticNodeIdTypes</Reference>
      <Reference ReferenceType="i=46">ns=1;s=:Namespace.StaticNumericNodeIdRange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=:Namespace.StaticStringNodeIdPattern</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=:Namespace.NamespaceUri" BrowseName="NamespaceUri" ParentNodeId="ns=1;s=:Namespace" DataType="i=12">
    <DisplayName>NamespaceUri</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=:Namespace</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
    </References>
    <Value>
      <uax:String>urn:opcua-bridge:profile:ziehl-tr1200</uax:String>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=:Namespace.NamespaceVersion" BrowseName="NamespaceVersion" ParentNodeId="ns=1;s=:Namespace" DataType="i=12">
    <DisplayName>NamespaceVersion</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=:Namespace</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
    </References>
    <Value>
      <uax:String>1.0.0</uax:String>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=:Namespace.NamespacePublicationDate" BrowseName="NamespacePublicationDate" ParentNodeId="ns=1;s=:Namespace" DataType="i=13">
    <DisplayName>NamespacePublicationDate</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=:Namespace</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
    </References>
    <Value>
      <uax:DateTime>2026-12-20T00:00:00Z</uax:DateTime>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=:Namespace.IsNamespaceSubset" BrowseName="IsNamespaceSubset" ParentNodeId="ns=1;s=:Namespace" DataType="i=1">
    <DisplayName>IsNamespaceSubset</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=:Namespace</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
    </References>
    <Value>
      <uax:Boolean>false</uax:Boolean>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=:Namespace.StaticNodeIdTypes" BrowseName="StaticNodeIdTypes" ParentNodeId="ns=1;s=:Namespace" DataType="i=256" ValueRank="1" ArrayDimensions="0">
    <DisplayName>StaticNodeIdTypes</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=:Namespace</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
    </References>
    <Value>
      <uax:ListOfInt32>
        <uax:Int32>1</uax:Int32>
      </uax:ListOfInt32>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=:Namespace.StaticNumericNodeIdRange" BrowseName="StaticNumericNodeIdRange" ParentNodeId="ns=1;s=:Namespace" DataType="i=291" ValueRank="1" ArrayDimensions="0">
    <DisplayName>StaticNumericNodeIdRange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=:Namespace</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
    </References>
    <Value>
      <uax:ListOfString />
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=:Namespace.StaticStringNodeIdPattern" BrowseName="StaticStringNodeIdPattern" ParentNodeId="ns=1;s=:Namespace" DataType="i=12">
    <DisplayName>StaticStringNodeIdPattern</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=:Namespace</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
    </References>
    <Value>
      <uax:String />
    </Value>
  </UAVariable>
  <UAObjectType NodeId="ns=1;s=Type" BrowseName="1:ZiehlTr1200Type">
    <DisplayName>ZiehlTr1200Type</DisplayName>
    <Description>Twelve Pt100 inputs and a fault relay</Description>
    <References>
      <Reference ReferenceType="i=45" IsForward="false">ns=3;i=1002</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Manufacturer</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Model</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.SerialNumber</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.HardwareRevision</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.SoftwareRevision</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.DeviceRevision</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.DeviceManual</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.RevisionCounter</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.DeviceHealth</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor1</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor2</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor3</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor4</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor5</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor6</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor7</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor8</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor9</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor10</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor11</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor12</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Highest</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.DeviceError</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Relay</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Diagnostics</Reference>
    </References>
  </UAObjectType>
  <UAVariable NodeId="ns=1;s=Type.Manufacturer" BrowseName="3:Manufacturer" ParentNodeId="ns=1;s=Type" DataType="i=21">
    <DisplayName>Manufacturer</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:LocalizedText>
        <uax:Text>Ziehl</uax:Text>
      </uax:LocalizedText>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Model" BrowseName="3:Model" ParentNodeId="ns=1;s=Type" DataType="i=21">
    <DisplayName>Model</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:LocalizedText>
        <uax:Text>TR1200</uax:Text>
      </uax:LocalizedText>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.SerialNumber" BrowseName="3:SerialNumber" ParentNodeId="ns=1;s=Type" DataType="i=12">
    <DisplayName>SerialNumber</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:String />
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.HardwareRevision" BrowseName="3:HardwareRevision" ParentNodeId="ns=1;s=Type" DataType="i=12">
    <DisplayName>HardwareRevision</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:String />
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.SoftwareRevision" BrowseName="3:SoftwareRevision" ParentNodeId="ns=1;s=Type" DataType="i=12">
    <DisplayName>SoftwareRevision</DisplayName>
    <Description>Firmware version</Description>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.DeviceRevision" BrowseName="3:DeviceRevision" ParentNodeId="ns=1;s=Type" DataType="i=12">
    <DisplayName>DeviceRevision</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:String />
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.DeviceManual" BrowseName="3:DeviceManual" ParentNodeId="ns=1;s=Type" DataType="i=12">
    <DisplayName>DeviceManual</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:String />
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.RevisionCounter" BrowseName="3:RevisionCounter" ParentNodeId="ns=1;s=Type" DataType="i=6">
    <DisplayName>RevisionCounter</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:Int32>-1</uax:Int32>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.DeviceHealth" BrowseName="3:DeviceHealth" ParentNodeId="ns=1;s=Type" DataType="ns=3;i=6244">
    <DisplayName>DeviceHealth</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor1" BrowseName="2:Sensor1" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor1</DisplayName>
    <Description>Pt100 input 1</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor1.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor1.Max</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor1.Min</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor1.Wiring</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor1.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor1" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at input 1</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor1</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor1.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor1.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor1.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor1.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor1.Temperature</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor1.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor1.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor1.Temperature</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor1.Max" BrowseName="2:Max" ParentNodeId="ns=1;s=Type.Sensor1" DataType="i=11">
    <DisplayName>Max</DisplayName>
    <Description>Stored maximum of input 1</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor1</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor1.Max.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor1.Max.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor1.Max.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor1.Max" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor1.Max</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor1.Max.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor1.Max" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor1.Max</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor1.Min" BrowseName="2:Min" ParentNodeId="ns=1;s=Type.Sensor1" DataType="i=11">
    <DisplayName>Min</DisplayName>
    <Description>Stored minimum of input 1</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor1</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor1.Min.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor1.Min.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor1.Min.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor1.Min" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor1.Min</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor1.Min.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor1.Min" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor1.Min</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor1.Wiring" BrowseName="2:Wiring" ParentNodeId="ns=1;s=Type.Sensor1" DataType="i=4" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Wiring</DisplayName>
    <Description>-2 not connected, -1 three-wire, 0 to 999 two-wire with that lead resistance</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor1</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor1.Wiring.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor1.Wiring.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor1.Wiring" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor1.Wiring</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-2</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor2" BrowseName="2:Sensor2" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor2</DisplayName>
    <Description>Pt100 input 2</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor2.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor2.Max</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor2.Min</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor2.Wiring</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor2.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor2" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at input 2</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor2</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor2.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor2.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor2.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor2.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor2.Temperature</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor2.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor2.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor2.Temperature</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor2.Max" BrowseName="2:Max" ParentNodeId="ns=1;s=Type.Sensor2" DataType="i=11">
    <DisplayName>Max</DisplayName>
    <Description>Stored maximum of input 2</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor2</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor2.Max.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor2.Max.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor2.Max.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor2.Max" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor2.Max</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor2.Max.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor2.Max" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor2.Max</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor2.Min" BrowseName="2:Min" ParentNodeId="ns=1;s=Type.Sensor2" DataType="i=11">
    <DisplayName>Min</DisplayName>
    <Description>Stored minimum of input 2</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor2</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor2.Min.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor2.Min.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor2.Min.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor2.Min" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor2.Min</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor2.Min.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor2.Min" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor2.Min</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor2.Wiring" BrowseName="2:Wiring" ParentNodeId="ns=1;s=Type.Sensor2" DataType="i=4" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Wiring</DisplayName>
    <Description>-2 not connected, -1 three-wire, 0 to 999 two-wire with that lead resistance</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor2</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor2.Wiring.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor2.Wiring.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor2.Wiring" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor2.Wiring</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-2</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor3" BrowseName="2:Sensor3" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor3</DisplayName>
    <Description>Pt100 input 3</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor3.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor3.Max</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor3.Min</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor3.Wiring</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor3.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor3" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at input 3</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor3</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor3.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor3.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor3.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor3.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor3.Temperature</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor3.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor3.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor3.Temperature</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor3.Max" BrowseName="2:Max" ParentNodeId="ns=1;s=Type.Sensor3" DataType="i=11">
    <DisplayName>Max</DisplayName>
    <Description>Stored maximum of input 3</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor3</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor3.Max.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor3.Max.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor3.Max.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor3.Max" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor3.Max</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor3.Max.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor3.Max" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor3.Max</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor3.Min" BrowseName="2:Min" ParentNodeId="ns=1;s=Type.Sensor3" DataType="i=11">
    <DisplayName>Min</DisplayName>
    <Description>Stored minimum of input 3</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor3</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor3.Min.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor3.Min.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor3.Min.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor3.Min" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor3.Min</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor3.Min.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor3.Min" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor3.Min</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor3.Wiring" BrowseName="2:Wiring" ParentNodeId="ns=1;s=Type.Sensor3" DataType="i=4" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Wiring</DisplayName>
    <Description>-2 not connected, -1 three-wire, 0 to 999 two-wire with that lead resistance</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor3</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor3.Wiring.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor3.Wiring.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor3.Wiring" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor3.Wiring</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-2</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor4" BrowseName="2:Sensor4" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor4</DisplayName>
    <Description>Pt100 input 4</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor4.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor4.Max</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor4.Min</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor4.Wiring</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor4.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor4" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at input 4</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor4</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor4.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor4.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor4.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor4.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor4.Temperature</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor4.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor4.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor4.Temperature</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor4.Max" BrowseName="2:Max" ParentNodeId="ns=1;s=Type.Sensor4" DataType="i=11">
    <DisplayName>Max</DisplayName>
    <Description>Stored maximum of input 4</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor4</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor4.Max.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor4.Max.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor4.Max.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor4.Max" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor4.Max</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor4.Max.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor4.Max" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor4.Max</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor4.Min" BrowseName="2:Min" ParentNodeId="ns=1;s=Type.Sensor4" DataType="i=11">
    <DisplayName>Min</DisplayName>
    <Description>Stored minimum of input 4</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor4</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor4.Min.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor4.Min.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor4.Min.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor4.Min" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor4.Min</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor4.Min.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor4.Min" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor4.Min</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor4.Wiring" BrowseName="2:Wiring" ParentNodeId="ns=1;s=Type.Sensor4" DataType="i=4" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Wiring</DisplayName>
    <Description>-2 not connected, -1 three-wire, 0 to 999 two-wire with that lead resistance</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor4</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor4.Wiring.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor4.Wiring.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor4.Wiring" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor4.Wiring</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-2</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor5" BrowseName="2:Sensor5" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor5</DisplayName>
    <Description>Pt100 input 5</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor5.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor5.Max</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor5.Min</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor5.Wiring</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor5.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor5" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at input 5</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor5</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor5.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor5.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor5.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor5.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor5.Temperature</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor5.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor5.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor5.Temperature</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor5.Max" BrowseName="2:Max" ParentNodeId="ns=1;s=Type.Sensor5" DataType="i=11">
    <DisplayName>Max</DisplayName>
    <Description>Stored maximum of input 5</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor5</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor5.Max.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor5.Max.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor5.Max.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor5.Max" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor5.Max</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor5.Max.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor5.Max" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor5.Max</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor5.Min" BrowseName="2:Min" ParentNodeId="ns=1;s=Type.Sensor5" DataType="i=11">
    <DisplayName>Min</DisplayName>
    <Description>Stored minimum of input 5</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor5</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor5.Min.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor5.Min.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor5.Min.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor5.Min" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor5.Min</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor5.Min.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor5.Min" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor5.Min</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor5.Wiring" BrowseName="2:Wiring" ParentNodeId="ns=1;s=Type.Sensor5" DataType="i=4" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Wiring</DisplayName>
    <Description>-2 not connected, -1 three-wire, 0 to 999 two-wire with that lead resistance</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor5</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor5.Wiring.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor5.Wiring.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor5.Wiring" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor5.Wiring</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-2</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor6" BrowseName="2:Sensor6" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor6</DisplayName>
    <Description>Pt100 input 6</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor6.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor6.Max</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor6.Min</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor6.Wiring</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor6.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor6" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at input 6</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor6</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor6.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor6.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor6.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor6.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor6.Temperature</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor6.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor6.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor6.Temperature</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor6.Max" BrowseName="2:Max" ParentNodeId="ns=1;s=Type.Sensor6" DataType="i=11">
    <DisplayName>Max</DisplayName>
    <Description>Stored maximum of input 6</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor6</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor6.Max.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor6.Max.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor6.Max.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor6.Max" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor6.Max</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor6.Max.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor6.Max" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor6.Max</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor6.Min" BrowseName="2:Min" ParentNodeId="ns=1;s=Type.Sensor6" DataType="i=11">
    <DisplayName>Min</DisplayName>
    <Description>Stored minimum of input 6</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor6</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor6.Min.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor6.Min.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor6.Min.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor6.Min" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor6.Min</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor6.Min.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor6.Min" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor6.Min</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor6.Wiring" BrowseName="2:Wiring" ParentNodeId="ns=1;s=Type.Sensor6" DataType="i=4" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Wiring</DisplayName>
    <Description>-2 not connected, -1 three-wire, 0 to 999 two-wire with that lead resistance</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor6</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor6.Wiring.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor6.Wiring.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor6.Wiring" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor6.Wiring</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-2</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor7" BrowseName="2:Sensor7" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor7</DisplayName>
    <Description>Pt100 input 7</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor7.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor7.Max</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor7.Min</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor7.Wiring</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor7.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor7" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at input 7</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor7</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor7.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor7.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor7.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor7.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor7.Temperature</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor7.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor7.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor7.Temperature</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor7.Max" BrowseName="2:Max" ParentNodeId="ns=1;s=Type.Sensor7" DataType="i=11">
    <DisplayName>Max</DisplayName>
    <Description>Stored maximum of input 7</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor7</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor7.Max.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor7.Max.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor7.Max.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor7.Max" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor7.Max</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor7.Max.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor7.Max" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor7.Max</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor7.Min" BrowseName="2:Min" ParentNodeId="ns=1;s=Type.Sensor7" DataType="i=11">
    <DisplayName>Min</DisplayName>
    <Description>Stored minimum of input 7</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor7</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor7.Min.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor7.Min.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor7.Min.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor7.Min" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor7.Min</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor7.Min.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor7.Min" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor7.Min</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor7.Wiring" BrowseName="2:Wiring" ParentNodeId="ns=1;s=Type.Sensor7" DataType="i=4" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Wiring</DisplayName>
    <Description>-2 not connected, -1 three-wire, 0 to 999 two-wire with that lead resistance</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor7</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor7.Wiring.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor7.Wiring.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor7.Wiring" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor7.Wiring</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-2</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor8" BrowseName="2:Sensor8" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor8</DisplayName>
    <Description>Pt100 input 8</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor8.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor8.Max</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor8.Min</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor8.Wiring</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor8.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor8" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at input 8</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor8</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor8.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor8.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor8.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor8.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor8.Temperature</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor8.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor8.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor8.Temperature</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor8.Max" BrowseName="2:Max" ParentNodeId="ns=1;s=Type.Sensor8" DataType="i=11">
    <DisplayName>Max</DisplayName>
    <Description>Stored maximum of input 8</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor8</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor8.Max.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor8.Max.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor8.Max.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor8.Max" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor8.Max</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor8.Max.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor8.Max" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor8.Max</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor8.Min" BrowseName="2:Min" ParentNodeId="ns=1;s=Type.Sensor8" DataType="i=11">
    <DisplayName>Min</DisplayName>
    <Description>Stored minimum of input 8</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor8</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor8.Min.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor8.Min.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor8.Min.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor8.Min" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor8.Min</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor8.Min.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor8.Min" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor8.Min</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor8.Wiring" BrowseName="2:Wiring" ParentNodeId="ns=1;s=Type.Sensor8" DataType="i=4" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Wiring</DisplayName>
    <Description>-2 not connected, -1 three-wire, 0 to 999 two-wire with that lead resistance</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor8</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor8.Wiring.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor8.Wiring.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor8.Wiring" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor8.Wiring</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-2</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor9" BrowseName="2:Sensor9" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor9</DisplayName>
    <Description>Pt100 input 9</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor9.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor9.Max</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor9.Min</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor9.Wiring</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor9.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor9" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at input 9</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor9</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor9.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor9.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor9.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor9.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor9.Temperature</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor9.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor9.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor9.Temperature</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor9.Max" BrowseName="2:Max" ParentNodeId="ns=1;s=Type.Sensor9" DataType="i=11">
    <DisplayName>Max</DisplayName>
    <Description>Stored maximum of input 9</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor9</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor9.Max.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor9.Max.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor9.Max.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor9.Max" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor9.Max</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor9.Max.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor9.Max" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor9.Max</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor9.Min" BrowseName="2:Min" ParentNodeId="ns=1;s=Type.Sensor9" DataType="i=11">
    <DisplayName>Min</DisplayName>
    <Description>Stored minimum of input 9</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor9</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor9.Min.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor9.Min.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor9.Min.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor9.Min" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor9.Min</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor9.Min.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor9.Min" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor9.Min</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor9.Wiring" BrowseName="2:Wiring" ParentNodeId="ns=1;s=Type.Sensor9" DataType="i=4" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Wiring</DisplayName>
    <Description>-2 not connected, -1 three-wire, 0 to 999 two-wire with that lead resistance</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor9</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor9.Wiring.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor9.Wiring.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor9.Wiring" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor9.Wiring</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-2</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor10" BrowseName="2:Sensor10" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor10</DisplayName>
    <Description>Pt100 input 10</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor10.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor10.Max</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor10.Min</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor10.Wiring</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor10.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor10" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at input 10</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor10</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor10.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor10.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor10.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor10.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor10.Temperature</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor10.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor10.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor10.Temperature</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor10.Max" BrowseName="2:Max" ParentNodeId="ns=1;s=Type.Sensor10" DataType="i=11">
    <DisplayName>Max</DisplayName>
    <Description>Stored maximum of input 10</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor10</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor10.Max.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor10.Max.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor10.Max.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor10.Max" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor10.Max</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor10.Max.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor10.Max" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor10.Max</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor10.Min" BrowseName="2:Min" ParentNodeId="ns=1;s=Type.Sensor10" DataType="i=11">
    <DisplayName>Min</DisplayName>
    <Description>Stored minimum of input 10</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor10</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor10.Min.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor10.Min.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor10.Min.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor10.Min" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor10.Min</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor10.Min.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor10.Min" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor10.Min</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor10.Wiring" BrowseName="2:Wiring" ParentNodeId="ns=1;s=Type.Sensor10" DataType="i=4" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Wiring</DisplayName>
    <Description>-2 not connected, -1 three-wire, 0 to 999 two-wire with that lead resistance</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor10</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor10.Wiring.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor10.Wiring.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor10.Wiring" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor10.Wiring</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-2</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor11" BrowseName="2:Sensor11" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor11</DisplayName>
    <Description>Pt100 input 11</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor11.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor11.Max</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor11.Min</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor11.Wiring</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor11.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor11" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at input 11</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor11</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor11.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor11.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor11.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor11.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor11.Temperature</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor11.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor11.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor11.Temperature</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor11.Max" BrowseName="2:Max" ParentNodeId="ns=1;s=Type.Sensor11" DataType="i=11">
    <DisplayName>Max</DisplayName>
    <Description>Stored maximum of input 11</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor11</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor11.Max.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor11.Max.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor11.Max.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor11.Max" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor11.Max</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor11.Max.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor11.Max" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor11.Max</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor11.Min" BrowseName="2:Min" ParentNodeId="ns=1;s=Type.Sensor11" DataType="i=11">
    <DisplayName>Min</DisplayName>
    <Description>Stored minimum of input 11</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor11</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor11.Min.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor11.Min.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor11.Min.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor11.Min" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor11.Min</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor11.Min.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor11.Min" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor11.Min</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor11.Wiring" BrowseName="2:Wiring" ParentNodeId="ns=1;s=Type.Sensor11" DataType="i=4" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Wiring</DisplayName>
    <Description>-2 not connected, -1 three-wire, 0 to 999 two-wire with that lead resistance</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor11</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor11.Wiring.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor11.Wiring.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor11.Wiring" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor11.Wiring</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-2</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor12" BrowseName="2:Sensor12" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor12</DisplayName>
    <Description>Pt100 input 12</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor12.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor12.Max</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor12.Min</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor12.Wiring</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor12.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor12" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at input 12</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor12</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor12.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor12.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor12.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor12.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor12.Temperature</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor12.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor12.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor12.Temperature</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor12.Max" BrowseName="2:Max" ParentNodeId="ns=1;s=Type.Sensor12" DataType="i=11">
    <DisplayName>Max</DisplayName>
    <Description>Stored maximum of input 12</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor12</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor12.Max.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor12.Max.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor12.Max.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor12.Max" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor12.Max</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor12.Max.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor12.Max" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor12.Max</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor12.Min" BrowseName="2:Min" ParentNodeId="ns=1;s=Type.Sensor12" DataType="i=11">
    <DisplayName>Min</DisplayName>
    <Description>Stored minimum of input 12</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor12</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor12.Min.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor12.Min.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor12.Min.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor12.Min" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor12.Min</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor12.Min.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor12.Min" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor12.Min</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor12.Wiring" BrowseName="2:Wiring" ParentNodeId="ns=1;s=Type.Sensor12" DataType="i=4" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Wiring</DisplayName>
    <Description>-2 not connected, -1 three-wire, 0 to 999 two-wire with that lead resistance</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor12</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor12.Wiring.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor12.Wiring.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor12.Wiring" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor12.Wiring</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-2</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Highest" BrowseName="2:Highest" ParentNodeId="ns=1;s=Type">
    <DisplayName>Highest</DisplayName>
    <Description>The warmest sensor</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Highest.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Highest.Max</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Highest.Min</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Highest.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Highest" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature of the warmest sensor</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Highest</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Highest.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Highest.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Highest.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Highest.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Highest.Temperature</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Highest.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Highest.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Highest.Temperature</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Highest.Max" BrowseName="2:Max" ParentNodeId="ns=1;s=Type.Highest" DataType="i=11">
    <DisplayName>Max</DisplayName>
    <Description>Stored maximum of the warmest sensor</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Highest</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Highest.Max.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Highest.Max.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Highest.Max.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Highest.Max" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Highest.Max</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Highest.Max.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Highest.Max" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Highest.Max</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Highest.Min" BrowseName="2:Min" ParentNodeId="ns=1;s=Type.Highest" DataType="i=11">
    <DisplayName>Min</DisplayName>
    <Description>Stored minimum of the warmest sensor</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Highest</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Highest.Min.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Highest.Min.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Highest.Min.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Highest.Min" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Highest.Min</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>-199</uax:Low>
            <uax:High>999</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Highest.Min.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Highest.Min" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Highest.Min</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4408652</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>°C</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>degree Celsius</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.DeviceError" BrowseName="2:DeviceError" ParentNodeId="ns=1;s=Type" DataType="i=4">
    <DisplayName>DeviceError</DisplayName>
    <Description>Internal error; 0 is none</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Relay" BrowseName="2:Relay" ParentNodeId="ns=1;s=Type">
    <DisplayName>Relay</DisplayName>
    <Description>The fault relay</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Relay.State</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Relay.Function</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Relay.State" BrowseName="2:State" ParentNodeId="ns=1;s=Type.Relay" DataType="i=1">
    <DisplayName>State</DisplayName>
    <Description>The relay is energised</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Relay</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Relay.Function" BrowseName="2:Function" ParentNodeId="ns=1;s=Type.Relay" DataType="i=4" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Function</DisplayName>
    <Description>Whether a fault energises the relay (operating current) or drops it</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Relay</Reference>
      <Reference ReferenceType="i=40">i=11238</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Relay.Function.EnumValues</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Relay.Function.ValueAsText</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Relay.Function.EnumValues" BrowseName="EnumValues" ParentNodeId="ns=1;s=Type.Relay.Function" DataType="i=7594" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumValues</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Relay.Function</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=7616</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:EnumValueType>
              <uax:Value>-2</uax:Value>
              <uax:DisplayName>
                <uax:Text>operating current</uax:Text>
              </uax:DisplayName>
              <uax:Description />
            </uax:EnumValueType>
          </uax:Body>
        </uax:ExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=7616</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:EnumValueType>
              <uax:Value>-1</uax:Value>
              <uax:DisplayName>
                <uax:Text>closed-circuit current</uax:Text>
              </uax:DisplayName>
              <uax:Description />
            </uax:EnumValueType>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Relay.Function.ValueAsText" BrowseName="ValueAsText" ParentNodeId="ns=1;s=Type.Relay.Function" DataType="i=21">
    <DisplayName>ValueAsText</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Relay.Function</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Diagnostics" BrowseName="2:Diagnostics" ParentNodeId="ns=1;s=Type">
    <DisplayName>Diagnostics</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=4;s=DeviceDiagnosticsType</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Diagnostics.Online</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Diagnostics.Link</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Diagnostics.Cause</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Diagnostics.Requests</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Diagnostics.Timeouts</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Diagnostics.CrcErrors</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Diagnostics.MalformedReplies</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Diagnostics.Exceptions</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Diagnostics.Overruns</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Diagnostics.ResponseTime</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Diagnostics.AchievedPeriod</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Diagnostics.Online" BrowseName="2:Online" ParentNodeId="ns=1;s=Type.Diagnostics" DataType="i=1">
    <DisplayName>Online</DisplayName>
    <Description>The device answers</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Diagnostics</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Diagnostics.Link" BrowseName="2:Link" ParentNodeId="ns=1;s=Type.Diagnostics" DataType="i=12">
    <DisplayName>Link</DisplayName>
    <Description>The unit and line settings that the bridge uses for it</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Diagnostics</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Diagnostics.Cause" BrowseName="2:Cause" ParentNodeId="ns=1;s=Type.Diagnostics" DataType="i=12">
    <DisplayName>Cause</DisplayName>
    <Description>What is wrong, and its likely cause; empty while all is well</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Diagnostics</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Diagnostics.Requests" BrowseName="2:Requests" ParentNodeId="ns=1;s=Type.Diagnostics" DataType="i=7">
    <DisplayName>Requests</DisplayName>
    <Description>Requests sent</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Diagnostics</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Diagnostics.Timeouts" BrowseName="2:Timeouts" ParentNodeId="ns=1;s=Type.Diagnostics" DataType="i=7">
    <DisplayName>Timeouts</DisplayName>
    <Description>Requests that got no reply</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Diagnostics</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Diagnostics.CrcErrors" BrowseName="2:CrcErrors" ParentNodeId="ns=1;s=Type.Diagnostics" DataType="i=7">
    <DisplayName>CrcErrors</DisplayName>
    <Description>Replies with a wrong CRC</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Diagnostics</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Diagnostics.MalformedReplies" BrowseName="2:MalformedReplies" ParentNodeId="ns=1;s=Type.Diagnostics" DataType="i=7">
    <DisplayName>MalformedReplies</DisplayName>
    <Description>Replies with a wrong byte count, or cut short</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Diagnostics</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Diagnostics.Exceptions" BrowseName="2:Exceptions" ParentNodeId="ns=1;s=Type.Diagnostics" DataType="i=7">
    <DisplayName>Exceptions</DisplayName>
    <Description>Modbus exception replies</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Diagnostics</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Diagnostics.Overruns" BrowseName="2:Overruns" ParentNodeId="ns=1;s=Type.Diagnostics" DataType="i=7">
    <DisplayName>Overruns</DisplayName>
    <Description>Polls skipped because the bus had no time for them</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Diagnostics</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Diagnostics.ResponseTime" BrowseName="2:ResponseTime" ParentNodeId="ns=1;s=Type.Diagnostics" DataType="i=11">
    <DisplayName>ResponseTime</DisplayName>
    <Description>From the start of a request to the end of its reply, smoothed</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Diagnostics</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Diagnostics.ResponseTime.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Diagnostics.ResponseTime.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Diagnostics.ResponseTime.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Diagnostics.ResponseTime" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Diagnostics.ResponseTime</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>60000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Diagnostics.ResponseTime.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Diagnostics.ResponseTime" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Diagnostics.ResponseTime</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4403766</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>ms</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>millisecond</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Diagnostics.AchievedPeriod" BrowseName="2:AchievedPeriod" ParentNodeId="ns=1;s=Type.Diagnostics" DataType="i=11">
    <DisplayName>AchievedPeriod</DisplayName>
    <Description>Time between two polls of the measurements, smoothed</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Diagnostics</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Diagnostics.AchievedPeriod.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Diagnostics.AchievedPeriod.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Diagnostics.AchievedPeriod.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Diagnostics.AchievedPeriod" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Diagnostics.AchievedPeriod</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=885</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:Range>
            <uax:Low>0</uax:Low>
            <uax:High>3600000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Diagnostics.AchievedPeriod.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Diagnostics.AchievedPeriod" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Diagnostics.AchievedPeriod</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ExtensionObject>
        <uax:TypeId>
          <uax:Identifier>i=888</uax:Identifier>
        </uax:TypeId>
        <uax:Body>
          <uax:EUInformation>
            <uax:NamespaceUri>http://www.opcfoundation.org/UA/units/un/cefact</uax:NamespaceUri>
            <uax:UnitId>4403766</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>ms</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>millisecond</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
</UANodeSet>
