<?xml version="1.0" encoding="utf-8"?>
<UANodeSet xmlns="http://opcfoundation.org/UA/2011/03/UANodeSet.xsd" xmlns:uax="http://opcfoundation.org/UA/2008/02/Types.xsd">
  <NamespaceUris>
    <Uri>urn:opcua-bridge:profile:protronix-il-rg-1</Uri>
    <Uri>urn:opcua-bridge:devices</Uri>
    <Uri>http://opcfoundation.org/UA/DI/</Uri>
    <Uri>urn:opcua-bridge:types</Uri>
  </NamespaceUris>
  <Models>
    <Model ModelUri="urn:opcua-bridge:profile:protronix-il-rg-1" Version="1.0.0" PublicationDate="2026-12-20T00:00:00Z">
      <RequiredModel ModelUri="http://opcfoundation.org/UA/" Version="1.04" PublicationDate="2017-11-22T00:00:00Z" />
      <RequiredModel ModelUri="http://opcfoundation.org/UA/DI/" Version="1.04.0" PublicationDate="2022-11-03T00:00:00Z" />
      <RequiredModel ModelUri="urn:opcua-bridge:types" Version="1.0.0" PublicationDate="2026-12-20T00:00:00Z" />
    </Model>
  </Models>
  <Aliases />
  <UAObject NodeId="ns=1;s=:Namespace" BrowseName="1:urn:opcua-bridge:profile:protronix-il-rg-1" ParentNodeId="i=11715">
    <DisplayName>urn:opcua-bridge:profile:protronix-il-rg-1</DisplayName>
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
      <uax:String>urn:opcua-bridge:profile:protronix-il-rg-1</uax:String>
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
  <UAObjectType NodeId="ns=1;s=Type" BrowseName="1:ProtronixIlRg1Type">
    <DisplayName>ProtronixIlRg1Type</DisplayName>
    <Description>Refrigerant leak sensor with two alarms and two relays (firmware 100 and later)</Description>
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
      <Reference ReferenceType="i=47">ns=1;s=Type.SensorOk</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Relay1</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Relay2</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Alarm1</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Alarm2</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Concentration</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.ConcentrationAdc</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Light</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.SensorId</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Link</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.UnsavedChanges</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.SaveConfiguration</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.SaveConfigurationTrigger</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.FactoryReset</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.FactoryResetTrigger</Reference>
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
        <uax:Text>Protronix</uax:Text>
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
        <uax:Text>IL-RG-1</uax:Text>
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
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:String />
    </Value>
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
  <UAVariable NodeId="ns=1;s=Type.SensorOk" BrowseName="2:SensorOk" ParentNodeId="ns=1;s=Type" DataType="i=1">
    <DisplayName>SensorOk</DisplayName>
    <Description>The gas sensor works</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Relay1" BrowseName="2:Relay1" ParentNodeId="ns=1;s=Type">
    <DisplayName>Relay1</DisplayName>
    <Description>Relay 1</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Relay1.State</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Relay1.Mode</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Relay1.RestState</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Relay1.State" BrowseName="2:State" ParentNodeId="ns=1;s=Type.Relay1" DataType="i=1">
    <DisplayName>State</DisplayName>
    <Description>Relay 1 is closed</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Relay1</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Relay1.Mode" BrowseName="2:Mode" ParentNodeId="ns=1;s=Type.Relay1" DataType="i=5" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Mode</DisplayName>
    <Description>Whether the relay follows its alarm</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Relay1</Reference>
      <Reference ReferenceType="i=40">i=11238</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Relay1.Mode.EnumValues</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Relay1.Mode.ValueAsText</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Relay1.Mode.EnumValues" BrowseName="EnumValues" ParentNodeId="ns=1;s=Type.Relay1.Mode" DataType="i=7594" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumValues</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Relay1.Mode</Reference>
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
                <uax:Text>always open</uax:Text>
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
                <uax:Text>always closed</uax:Text>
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
                <uax:Text>automatic</uax:Text>
              </uax:DisplayName>
              <uax:Description />
            </uax:EnumValueType>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Relay1.Mode.ValueAsText" BrowseName="ValueAsText" ParentNodeId="ns=1;s=Type.Relay1.Mode" DataType="i=21">
    <DisplayName>ValueAsText</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Relay1.Mode</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Relay1.RestState" BrowseName="2:RestState" ParentNodeId="ns=1;s=Type.Relay1" DataType="i=5" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RestState</DisplayName>
    <Description>The contact while there is no alarm</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Relay1</Reference>
      <Reference ReferenceType="i=40">i=11238</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Relay1.RestState.EnumValues</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Relay1.RestState.ValueAsText</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Relay1.RestState.EnumValues" BrowseName="EnumValues" ParentNodeId="ns=1;s=Type.Relay1.RestState" DataType="i=7594" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumValues</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Relay1.RestState</Reference>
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
                <uax:Text>open</uax:Text>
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
                <uax:Text>closed</uax:Text>
              </uax:DisplayName>
              <uax:Description />
            </uax:EnumValueType>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Relay1.RestState.ValueAsText" BrowseName="ValueAsText" ParentNodeId="ns=1;s=Type.Relay1.RestState" DataType="i=21">
    <DisplayName>ValueAsText</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Relay1.RestState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Relay2" BrowseName="2:Relay2" ParentNodeId="ns=1;s=Type">
    <DisplayName>Relay2</DisplayName>
    <Description>Relay 2</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Relay2.State</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Relay2.Mode</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Relay2.RestState</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Relay2.State" BrowseName="2:State" ParentNodeId="ns=1;s=Type.Relay2" DataType="i=1">
    <DisplayName>State</DisplayName>
    <Description>Relay 2 is closed</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Relay2</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Relay2.Mode" BrowseName="2:Mode" ParentNodeId="ns=1;s=Type.Relay2" DataType="i=5" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Mode</DisplayName>
    <Description>Whether the relay follows its alarm</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Relay2</Reference>
      <Reference ReferenceType="i=40">i=11238</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Relay2.Mode.EnumValues</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Relay2.Mode.ValueAsText</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Relay2.Mode.EnumValues" BrowseName="EnumValues" ParentNodeId="ns=1;s=Type.Relay2.Mode" DataType="i=7594" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumValues</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Relay2.Mode</Reference>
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
                <uax:Text>always open</uax:Text>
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
                <uax:Text>always closed</uax:Text>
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
                <uax:Text>automatic</uax:Text>
              </uax:DisplayName>
              <uax:Description />
            </uax:EnumValueType>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Relay2.Mode.ValueAsText" BrowseName="ValueAsText" ParentNodeId="ns=1;s=Type.Relay2.Mode" DataType="i=21">
    <DisplayName>ValueAsText</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Relay2.Mode</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Relay2.RestState" BrowseName="2:RestState" ParentNodeId="ns=1;s=Type.Relay2" DataType="i=5" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RestState</DisplayName>
    <Description>The contact while there is no alarm</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Relay2</Reference>
      <Reference ReferenceType="i=40">i=11238</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Relay2.RestState.EnumValues</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Relay2.RestState.ValueAsText</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Relay2.RestState.EnumValues" BrowseName="EnumValues" ParentNodeId="ns=1;s=Type.Relay2.RestState" DataType="i=7594" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumValues</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Relay2.RestState</Reference>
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
                <uax:Text>open</uax:Text>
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
                <uax:Text>closed</uax:Text>
              </uax:DisplayName>
              <uax:Description />
            </uax:EnumValueType>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Relay2.RestState.ValueAsText" BrowseName="ValueAsText" ParentNodeId="ns=1;s=Type.Relay2.RestState" DataType="i=21">
    <DisplayName>ValueAsText</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Relay2.RestState</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Alarm1" BrowseName="2:Alarm1" ParentNodeId="ns=1;s=Type">
    <DisplayName>Alarm1</DisplayName>
    <Description>Leak alarm 1, which drives relay 1</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Alarm1.Active</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Alarm1.Limit</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Alarm1.AdcLimit</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Alarm1.AdcPeriod</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Alarm1.HoldTime</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Alarm1.Reset</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Alarm1.ResetTrigger</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Alarm1.Active" BrowseName="2:Active" ParentNodeId="ns=1;s=Type.Alarm1" DataType="i=1">
    <DisplayName>Active</DisplayName>
    <Description>Alarm 1 is active</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Alarm1</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Alarm1.Limit" BrowseName="2:Limit" ParentNodeId="ns=1;s=Type.Alarm1" DataType="i=11" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Limit</DisplayName>
    <Description>Concentration that raises the alarm</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Alarm1</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Alarm1.Limit.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Alarm1.Limit.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Alarm1.Limit.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Alarm1.Limit" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Alarm1.Limit</Reference>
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
            <uax:High>1000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Alarm1.Limit.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Alarm1.Limit" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Alarm1.Limit</Reference>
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
            <uax:UnitId>13625</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>ppm</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>part per million</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Alarm1.AdcLimit" BrowseName="2:AdcLimit" ParentNodeId="ns=1;s=Type.Alarm1" DataType="i=5" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>AdcLimit</DisplayName>
    <Description>Limit on the raw count</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Alarm1</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Alarm1.AdcLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Alarm1.AdcLimit.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Alarm1.AdcLimit" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Alarm1.AdcLimit</Reference>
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
            <uax:High>1000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Alarm1.AdcPeriod" BrowseName="2:AdcPeriod" ParentNodeId="ns=1;s=Type.Alarm1" DataType="i=11" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>AdcPeriod</DisplayName>
    <Description>Period over which the raw count is watched</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Alarm1</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Alarm1.AdcPeriod.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Alarm1.AdcPeriod.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Alarm1.AdcPeriod.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Alarm1.AdcPeriod" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Alarm1.AdcPeriod</Reference>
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
            <uax:High>14400</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Alarm1.AdcPeriod.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Alarm1.AdcPeriod" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Alarm1.AdcPeriod</Reference>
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
            <uax:UnitId>5065038</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>min</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>minute [unit of time]</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Alarm1.HoldTime" BrowseName="2:HoldTime" ParentNodeId="ns=1;s=Type.Alarm1" DataType="i=11" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>HoldTime</DisplayName>
    <Description>How long the alarm stays on; 0 is until it is reset</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Alarm1</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Alarm1.HoldTime.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Alarm1.HoldTime.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Alarm1.HoldTime.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Alarm1.HoldTime" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Alarm1.HoldTime</Reference>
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
            <uax:High>14400</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Alarm1.HoldTime.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Alarm1.HoldTime" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Alarm1.HoldTime</Reference>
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
            <uax:UnitId>5065038</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>min</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>minute [unit of time]</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=Type.Alarm1.Reset" BrowseName="2:Reset" ParentNodeId="ns=1;s=Type.Alarm1">
    <DisplayName>Reset</DisplayName>
    <Description>Resets alarm 1</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Alarm1</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=Type.Alarm1.ResetTrigger" BrowseName="2:ResetTrigger" ParentNodeId="ns=1;s=Type.Alarm1" DataType="i=1" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ResetTrigger</DisplayName>
    <Description>Writing true runs Reset. It always reads false.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Alarm1</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
    <Value>
      <uax:Boolean>false</uax:Boolean>
    </Value>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Alarm2" BrowseName="2:Alarm2" ParentNodeId="ns=1;s=Type">
    <DisplayName>Alarm2</DisplayName>
    <Description>Leak alarm 2, which drives relay 2</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Alarm2.Active</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Alarm2.Limit</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Alarm2.AdcLimit</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Alarm2.AdcPeriod</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Alarm2.HoldTime</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Alarm2.Reset</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Alarm2.ResetTrigger</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Alarm2.Active" BrowseName="2:Active" ParentNodeId="ns=1;s=Type.Alarm2" DataType="i=1">
    <DisplayName>Active</DisplayName>
    <Description>Alarm 2 is active</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Alarm2</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Alarm2.Limit" BrowseName="2:Limit" ParentNodeId="ns=1;s=Type.Alarm2" DataType="i=11" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Limit</DisplayName>
    <Description>Concentration that raises the alarm</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Alarm2</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Alarm2.Limit.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Alarm2.Limit.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Alarm2.Limit.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Alarm2.Limit" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Alarm2.Limit</Reference>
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
            <uax:High>1000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Alarm2.Limit.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Alarm2.Limit" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Alarm2.Limit</Reference>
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
            <uax:UnitId>13625</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>ppm</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>part per million</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Alarm2.AdcLimit" BrowseName="2:AdcLimit" ParentNodeId="ns=1;s=Type.Alarm2" DataType="i=5" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>AdcLimit</DisplayName>
    <Description>Limit on the raw count</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Alarm2</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Alarm2.AdcLimit.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Alarm2.AdcLimit.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Alarm2.AdcLimit" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Alarm2.AdcLimit</Reference>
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
            <uax:High>1000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Alarm2.AdcPeriod" BrowseName="2:AdcPeriod" ParentNodeId="ns=1;s=Type.Alarm2" DataType="i=11" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>AdcPeriod</DisplayName>
    <Description>Period over which the raw count is watched</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Alarm2</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Alarm2.AdcPeriod.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Alarm2.AdcPeriod.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Alarm2.AdcPeriod.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Alarm2.AdcPeriod" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Alarm2.AdcPeriod</Reference>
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
            <uax:High>14400</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Alarm2.AdcPeriod.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Alarm2.AdcPeriod" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Alarm2.AdcPeriod</Reference>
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
            <uax:UnitId>5065038</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>min</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>minute [unit of time]</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Alarm2.HoldTime" BrowseName="2:HoldTime" ParentNodeId="ns=1;s=Type.Alarm2" DataType="i=11" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>HoldTime</DisplayName>
    <Description>How long the alarm stays on; 0 is until it is reset</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Alarm2</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Alarm2.HoldTime.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Alarm2.HoldTime.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Alarm2.HoldTime.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Alarm2.HoldTime" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Alarm2.HoldTime</Reference>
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
            <uax:High>14400</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Alarm2.HoldTime.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Alarm2.HoldTime" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Alarm2.HoldTime</Reference>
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
            <uax:UnitId>5065038</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>min</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>minute [unit of time]</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=Type.Alarm2.Reset" BrowseName="2:Reset" ParentNodeId="ns=1;s=Type.Alarm2">
    <DisplayName>Reset</DisplayName>
    <Description>Resets alarm 2</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Alarm2</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=Type.Alarm2.ResetTrigger" BrowseName="2:ResetTrigger" ParentNodeId="ns=1;s=Type.Alarm2" DataType="i=1" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ResetTrigger</DisplayName>
    <Description>Writing true runs Reset. It always reads false.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Alarm2</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
    <Value>
      <uax:Boolean>false</uax:Boolean>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Concentration" BrowseName="2:Concentration" ParentNodeId="ns=1;s=Type" DataType="i=11">
    <DisplayName>Concentration</DisplayName>
    <Description>Refrigerant in the air</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Concentration.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Concentration.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Concentration.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Concentration" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Concentration</Reference>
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
            <uax:High>1000</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Concentration.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Concentration" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Concentration</Reference>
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
            <uax:UnitId>13625</uax:UnitId>
            <uax:DisplayName>
              <uax:Text>ppm</uax:Text>
            </uax:DisplayName>
            <uax:Description>
              <uax:Text>part per million</uax:Text>
            </uax:Description>
          </uax:EUInformation>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.ConcentrationAdc" BrowseName="2:ConcentrationAdc" ParentNodeId="ns=1;s=Type" DataType="i=5">
    <DisplayName>ConcentrationAdc</DisplayName>
    <Description>The same, as the converter's raw count</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Light" BrowseName="2:Light" ParentNodeId="ns=1;s=Type" DataType="i=5">
    <DisplayName>Light</DisplayName>
    <Description>Ambient light, as a raw count</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.SensorId" BrowseName="2:SensorId" ParentNodeId="ns=1;s=Type" DataType="i=5">
    <DisplayName>SensorId</DisplayName>
    <Description>The model's number, 22</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Link" BrowseName="2:Link" ParentNodeId="ns=1;s=Type">
    <DisplayName>Link</DisplayName>
    <Description>The device's place on the bus. A change is saved at once</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Link.Address</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Link.BaudRate</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Link.Parity</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Link.StopBitFlag</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Link.BaudRate" BrowseName="2:BaudRate" ParentNodeId="ns=1;s=Type.Link" DataType="i=5" AccessLevel="3" UserAccessLevel="3">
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
              <uax:Value>56000</uax:Value>
              <uax:DisplayName>
                <uax:Text>56000</uax:Text>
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
  <UAVariable NodeId="ns=1;s=Type.Link.Parity" BrowseName="2:Parity" ParentNodeId="ns=1;s=Type.Link" DataType="i=5" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Parity</DisplayName>
    <Description>Parity</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Link</Reference>
      <Reference ReferenceType="i=40">i=11238</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Link.Parity.EnumValues</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Link.Parity.ValueAsText</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Link.Parity.EnumValues" BrowseName="EnumValues" ParentNodeId="ns=1;s=Type.Link.Parity" DataType="i=7594" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumValues</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Link.Parity</Reference>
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
                <uax:Text>none</uax:Text>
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
                <uax:Text>even</uax:Text>
              </uax:DisplayName>
              <uax:Description />
            </uax:EnumValueType>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Link.Parity.ValueAsText" BrowseName="ValueAsText" ParentNodeId="ns=1;s=Type.Link.Parity" DataType="i=21">
    <DisplayName>ValueAsText</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Link.Parity</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Link.StopBitFlag" BrowseName="2:StopBitFlag" ParentNodeId="ns=1;s=Type.Link" DataType="i=1">
    <DisplayName>StopBitFlag</DisplayName>
    <Description>False for one stop bit</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Link</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.UnsavedChanges" BrowseName="2:UnsavedChanges" ParentNodeId="ns=1;s=Type" DataType="i=1">
    <DisplayName>UnsavedChanges</DisplayName>
    <Description>The bridge has changed a setting that the device will forget at power-off unless saved</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=Type.SaveConfiguration" BrowseName="2:SaveConfiguration" ParentNodeId="ns=1;s=Type">
    <DisplayName>SaveConfiguration</DisplayName>
    <Description>Keeps the settings over a power cut</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=Type.SaveConfigurationTrigger" BrowseName="2:SaveConfigurationTrigger" ParentNodeId="ns=1;s=Type" DataType="i=1" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SaveConfigurationTrigger</DisplayName>
    <Description>Writing true runs SaveConfiguration. It always reads false.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
    <Value>
      <uax:Boolean>false</uax:Boolean>
    </Value>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=Type.FactoryReset" BrowseName="2:FactoryReset" ParentNodeId="ns=1;s=Type">
    <DisplayName>FactoryReset</DisplayName>
    <Description>Restores the factory settings, with unit 1 and 19200 8E1</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=Type.FactoryResetTrigger" BrowseName="2:FactoryResetTrigger" ParentNodeId="ns=1;s=Type" DataType="i=1" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>FactoryResetTrigger</DisplayName>
    <Description>Writing true runs FactoryReset. It always reads false.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
    <Value>
      <uax:Boolean>false</uax:Boolean>
    </Value>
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
