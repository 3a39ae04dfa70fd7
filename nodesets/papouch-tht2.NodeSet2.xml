<?xml version="1.0" encoding="utf-8"?>
<UANodeSet xmlns="http://opcfoundation.org/UA/2011/03/UANodeSet.xsd" xmlns:uax="http://opcfoundation.org/UA/2008/02/Types.xsd">
  <NamespaceUris>
    <Uri>urn:opcua-bridge:profile:papouch-tht2</Uri>
    <Uri>urn:opcua-bridge:devices</Uri>
    <Uri>http://opcfoundation.org/UA/DI/</Uri>
    <Uri>urn:opcua-bridge:types</Uri>
  </NamespaceUris>
  <Models>
    <Model ModelUri="urn:opcua-bridge:profile:papouch-tht2" Version="1.0.0" PublicationDate="2026-12-20T00:00:00Z">
      <RequiredModel ModelUri="http://opcfoundation.org/UA/" Version="1.04" PublicationDate="2017-11-22T00:00:00Z" />
      <RequiredModel ModelUri="http://opcfoundation.org/UA/DI/" Version="1.04.0" PublicationDate="2022-11-03T00:00:00Z" />
      <RequiredModel ModelUri="urn:opcua-bridge:types" Version="1.0.0" PublicationDate="2026-12-20T00:00:00Z" />
    </Model>
  </Models>
  <Aliases />
  <UAObject NodeId="ns=1;s=:Namespace" BrowseName="1:urn:opcua-bridge:profile:papouch-tht2" ParentNodeId="i=11715">
    <DisplayName>urn:opcua-bridge:profile:papouch-tht2</DisplayName>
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
      <uax:String>urn:opcua-bridge:profile:papouch-tht2</uax:String>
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
  <UAObjectType NodeId="ns=1;s=Type" BrowseName="1:PapouchTht2Type">
    <DisplayName>PapouchTht2Type</DisplayName>
    <Description>Temperature, humidity and dew point (THT, THT2 and THT2_I)</Description>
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
      <Reference ReferenceType="i=47">ns=1;s=Type.TemperatureStatus</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.HumidityStatus</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.DewPointStatus</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Humidity</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.DewPoint</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.TemperatureFloat</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.HumidityFloat</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.DewPointFloat</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.TemperatureRaw</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.HumidityRaw</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Link</Reference>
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
        <uax:Text>Papouch</uax:Text>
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
        <uax:Text>THT2</uax:Text>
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
    <Description>Model and firmware version</Description>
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
  <UAVariable NodeId="ns=1;s=Type.TemperatureStatus" BrowseName="2:TemperatureStatus" ParentNodeId="ns=1;s=Type" DataType="i=5">
    <DisplayName>TemperatureStatus</DisplayName>
    <Description>0 while the value is valid</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.HumidityStatus" BrowseName="2:HumidityStatus" ParentNodeId="ns=1;s=Type" DataType="i=5">
    <DisplayName>HumidityStatus</DisplayName>
    <Description>0 while the value is valid</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.DewPointStatus" BrowseName="2:DewPointStatus" ParentNodeId="ns=1;s=Type" DataType="i=5">
    <DisplayName>DewPointStatus</DisplayName>
    <Description>0 while the value is valid</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Air temperature</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Temperature</Reference>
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
            <uax:Low>-40</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Humidity" BrowseName="2:Humidity" ParentNodeId="ns=1;s=Type" DataType="i=11">
    <DisplayName>Humidity</DisplayName>
    <Description>Relative humidity</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Humidity.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Humidity.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Humidity.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Humidity" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Humidity</Reference>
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
            <uax:High>100</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Humidity.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Humidity" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Humidity</Reference>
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
            <uax:UnitId>20529</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>%</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>percent</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.DewPoint" BrowseName="2:DewPoint" ParentNodeId="ns=1;s=Type" DataType="i=11">
    <DisplayName>DewPoint</DisplayName>
    <Description>Dew point</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.DewPoint.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.DewPoint.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.DewPoint.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.DewPoint" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.DewPoint</Reference>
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
            <uax:Low>-40</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.DewPoint.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.DewPoint" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.DewPoint</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.TemperatureFloat" BrowseName="2:TemperatureFloat" ParentNodeId="ns=1;s=Type" DataType="i=11">
    <DisplayName>TemperatureFloat</DisplayName>
    <Description>The same, from the floating-point registers</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.TemperatureFloat.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.TemperatureFloat.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.TemperatureFloat.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.TemperatureFloat" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.TemperatureFloat</Reference>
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
            <uax:Low>-40</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.TemperatureFloat.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.TemperatureFloat" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.TemperatureFloat</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.HumidityFloat" BrowseName="2:HumidityFloat" ParentNodeId="ns=1;s=Type" DataType="i=11">
    <DisplayName>HumidityFloat</DisplayName>
    <Description>The same, from the floating-point registers</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.HumidityFloat.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.HumidityFloat.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.HumidityFloat.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.HumidityFloat" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.HumidityFloat</Reference>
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
            <uax:High>100</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.HumidityFloat.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.HumidityFloat" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.HumidityFloat</Reference>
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
            <uax:UnitId>20529</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>%</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>percent</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.DewPointFloat" BrowseName="2:DewPointFloat" ParentNodeId="ns=1;s=Type" DataType="i=11">
    <DisplayName>DewPointFloat</DisplayName>
    <Description>The same, from the floating-point registers</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.DewPointFloat.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.DewPointFloat.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.DewPointFloat.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.DewPointFloat" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.DewPointFloat</Reference>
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
            <uax:Low>-40</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.DewPointFloat.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.DewPointFloat" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.DewPointFloat</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.TemperatureRaw" BrowseName="2:TemperatureRaw" ParentNodeId="ns=1;s=Type" DataType="i=5">
    <DisplayName>TemperatureRaw</DisplayName>
    <Description>The converter's raw count</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.HumidityRaw" BrowseName="2:HumidityRaw" ParentNodeId="ns=1;s=Type" DataType="i=5">
    <DisplayName>HumidityRaw</DisplayName>
    <Description>The converter's raw count</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Link" BrowseName="2:Link" ParentNodeId="ns=1;s=Type">
    <DisplayName>Link</DisplayName>
    <Description>The device's place on the bus</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Link.Address</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Link.BaudRate</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Link.Format</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Link.FrameGap</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Link.Protocol</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Link.Address" BrowseName="2:Address" ParentNodeId="ns=1;s=Type.Link" DataType="i=5" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Address</DisplayName>
    <Description>Modbus unit</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Link</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Link.Address.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Link.Address.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Link.Address" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Link.Address</Reference>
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
            <uax:Low>1</uax:Low>
            <uax:High>247</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Link.BaudRate" BrowseName="2:BaudRate" ParentNodeId="ns=1;s=Type.Link" DataType="i=7" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>BaudRate</DisplayName>
    <Description>Bits a second</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Link</Reference>
      <Reference ReferenceType="i=40">i=11238</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Link.BaudRate.EnumValues</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Link.BaudRate.ValueAsText</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Link.BaudRate.EnumValues" BrowseName="EnumValues" ParentNodeId="ns=1;s=Type.Link.BaudRate" DataType="i=7594" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumValues</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Link.BaudRate</Reference>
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
              <uax:Value>1200</uax:Value>
              <uax:DisplayName>
                <uax:Text>1200</uax:Text>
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
              <uax:Value>2400</uax:Value>
              <uax:DisplayName>
                <uax:Text>2400</uax:Text>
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
              <uax:Value>4800</uax:Value>
              <uax:DisplayName>
                <uax:Text>4800</uax:Text>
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
              <uax:Value>9600</uax:Value>
              <uax:DisplayName>
                <uax:Text>9600</uax:Text>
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
              <uax:Value>19200</uax:Value>
              <uax:DisplayName>
                <uax:Text>19200</uax:Text>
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
              <uax:Value>38400</uax:Value>
              <uax:DisplayName>
                <uax:Text>38400</uax:Text>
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
              <uax:Value>57600</uax:Value>
              <uax:DisplayName>
                <uax:Text>57600</uax:Text>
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
              <uax:Value>115200</uax:Value>
              <uax:DisplayName>
                <uax:Text>115200</uax:Text>
              </uax:DisplayName>
              <uax:Description />
            </uax:EnumValueType>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Link.BaudRate.ValueAsText" BrowseName="ValueAsText" ParentNodeId="ns=1;s=Type.Link.BaudRate" DataType="i=21">
    <DisplayName>ValueAsText</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Link.BaudRate</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Link.Format" BrowseName="2:Format" ParentNodeId="ns=1;s=Type.Link" DataType="i=5" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Format</DisplayName>
    <Description>Data bits, parity and stop bits</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Link</Reference>
      <Reference ReferenceType="i=40">i=11238</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Link.Format.EnumValues</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Link.Format.ValueAsText</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Link.Format.EnumValues" BrowseName="EnumValues" ParentNodeId="ns=1;s=Type.Link.Format" DataType="i=7594" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumValues</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Link.Format</Reference>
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
              <uax:Value>0</uax:Value>
              <uax:DisplayName>
                <uax:Text>8N1</uax:Text>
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
              <uax:Value>1</uax:Value>
              <uax:DisplayName>
                <uax:Text>8E1</uax:Text>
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
              <uax:Value>2</uax:Value>
              <uax:DisplayName>
                <uax:Text>8O1</uax:Text>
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
              <uax:Value>3</uax:Value>
              <uax:DisplayName>
                <uax:Text>8N2</uax:Text>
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
              <uax:Value>4</uax:Value>
              <uax:DisplayName>
                <uax:Text>8E2</uax:Text>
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
              <uax:Value>5</uax:Value>
              <uax:DisplayName>
                <uax:Text>8O2</uax:Text>
              </uax:DisplayName>
              <uax:Description />
            </uax:EnumValueType>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Link.Format.ValueAsText" BrowseName="ValueAsText" ParentNodeId="ns=1;s=Type.Link.Format" DataType="i=21">
    <DisplayName>ValueAsText</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Link.Format</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Link.FrameGap" BrowseName="2:FrameGap" ParentNodeId="ns=1;s=Type.Link" DataType="i=5" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>FrameGap</DisplayName>
    <Description>Byte times of silence that end a frame</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Link</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Link.FrameGap.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Link.FrameGap.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Link.FrameGap" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Link.FrameGap</Reference>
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
            <uax:Low>4</uax:Low>
            <uax:High>100</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Link.Protocol" BrowseName="2:Protocol" ParentNodeId="ns=1;s=Type.Link" DataType="i=5">
    <DisplayName>Protocol</DisplayName>
    <Description>Spinel takes the device off Modbus, so only the command line may write this</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Link</Reference>
      <Reference ReferenceType="i=40">i=11238</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Link.Protocol.EnumValues</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Link.Protocol.ValueAsText</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Link.Protocol.EnumValues" BrowseName="EnumValues" ParentNodeId="ns=1;s=Type.Link.Protocol" DataType="i=7594" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumValues</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Link.Protocol</Reference>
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
              <uax:Value>1</uax:Value>
              <uax:DisplayName>
                <uax:Text>Spinel</uax:Text>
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
              <uax:Value>2</uax:Value>
              <uax:DisplayName>
                <uax:Text>Modbus</uax:Text>
              </uax:DisplayName>
              <uax:Description />
            </uax:EnumValueType>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Link.Protocol.ValueAsText" BrowseName="ValueAsText" ParentNodeId="ns=1;s=Type.Link.Protocol" DataType="i=21">
    <DisplayName>ValueAsText</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Link.Protocol</Reference>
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
