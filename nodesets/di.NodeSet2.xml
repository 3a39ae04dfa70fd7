<?xml version="1.0" encoding="utf-8"?>
<UANodeSet xmlns="http://opcfoundation.org/UA/2011/03/UANodeSet.xsd" xmlns:uax="http://opcfoundation.org/UA/2008/02/Types.xsd">
  <NamespaceUris>
    <Uri>http://opcfoundation.org/UA/DI/</Uri>
  </NamespaceUris>
  <Models>
    <Model ModelUri="http://opcfoundation.org/UA/DI/" Version="1.04.0" PublicationDate="2022-11-03T00:00:00Z">
      <RequiredModel ModelUri="http://opcfoundation.org/UA/" Version="1.04" PublicationDate="2017-11-22T00:00:00Z" />
    </Model>
  </Models>
  <Aliases />
  <UAObject NodeId="ns=1;i=15001" BrowseName="1:http://opcfoundation.org/UA/DI/" ParentNodeId="i=11715">
    <DisplayName>http://opcfoundation.org/UA/DI/</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">i=11715</Reference>
      <Reference ReferenceType="i=40">i=11616</Reference>
      <Reference ReferenceType="i=46">ns=1;i=15002</Reference>
      <Reference ReferenceType="i=46">ns=1;i=15003</Reference>
      <Reference ReferenceType="i=46">ns=1;i=15004</Reference>
      <Reference ReferenceType="i=46">ns=1;i=15005</Reference>
      <Reference ReferenceType="i=46">ns=1;i=15006</Reference>
      <Reference ReferenceType="i=46">ns=1;i=15007</Reference>
      <Reference ReferenceType="i=46">ns=1;i=15008</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;i=15002" BrowseName="NamespaceUri" ParentNodeId="ns=1;i=15001" DataType="i=12">
    <DisplayName>NamespaceUri</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;i=15001</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
    </References>
    <Value>
      <uax:String>http://opcfoundation.org/UA/DI/</uax:String>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;i=15003" BrowseName="NamespaceVersion" ParentNodeId="ns=1;i=15001" DataType="i=12">
    <DisplayName>NamespaceVersion</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;i=15001</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
    </References>
    <Value>
      <uax:String>1.04.0</uax:String>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;i=15004" BrowseName="NamespacePublicationDate" ParentNodeId="ns=1;i=15001" DataType="i=13">
    <DisplayName>NamespacePublicationDate</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;i=15001</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
    </References>
    <Value>
      <uax:DateTime>2022-11-03T00:00:00Z</uax:DateTime>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;i=15005" BrowseName="IsNamespaceSubset" ParentNodeId="ns=1;i=15001" DataType="i=1">
    <DisplayName>IsNamespaceSubset</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;i=15001</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
    </References>
    <Value>
      <uax:Boolean>true</uax:Boolean>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;i=15006" BrowseName="StaticNodeIdTypes" ParentNodeId="ns=1;i=15001" DataType="i=256" ValueRank="1" ArrayDimensions="0">
    <DisplayName>StaticNodeIdTypes</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;i=15001</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
    </References>
    <Value>
      <uax:ListOfInt32>
        <uax:Int32>0</uax:Int32>
      </uax:ListOfInt32>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;i=15007" BrowseName="StaticNumericNodeIdRange" ParentNodeId="ns=1;i=15001" DataType="i=291" ValueRank="1" ArrayDimensions="0">
    <DisplayName>StaticNumericNodeIdRange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;i=15001</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
    </References>
    <Value>
      <uax:ListOfString />
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;i=15008" BrowseName="StaticStringNodeIdPattern" ParentNodeId="ns=1;i=15001" DataType="i=12">
    <DisplayName>StaticStringNodeIdPattern</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;i=15001</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
    </References>
    <Value>
      <uax:String />
    </Value>
  </UAVariable>
  <UADataType NodeId="ns=1;i=6244" BrowseName="1:DeviceHealthEnumeration">
    <DisplayName>DeviceHealthEnumeration</DisplayName>
    <References>
      <Reference ReferenceType="i=45" IsForward="false">i=29</Reference>
      <Reference ReferenceType="i=46">ns=1;i=6450</Reference>
    </References>
    <Definition Name="1:DeviceHealthEnumeration">
      <Field Name="NORMAL" Value="0" />
      <Field Name="FAILURE" Value="1" />
      <Field Name="CHECK_FUNCTION" Value="2" />
      <Field Name="OFF_SPEC" Value="3" />
      <Field Name="MAINTENANCE_REQUIRED" Value="4" />
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;i=6450" BrowseName="EnumStrings" ParentNodeId="ns=1;i=6244" DataType="i=21" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumStrings</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;i=6244</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
    </References>
    <Value>
      <uax:ListOfLocalizedText>
        <uax:LocalizedText>
          <uax:Text>NORMAL</uax:Text>
        </uax:LocalizedText>
        <uax:LocalizedText>
          <uax:Text>FAILURE</uax:Text>
        </uax:LocalizedText>
        <uax:LocalizedText>
          <uax:Text>CHECK_FUNCTION</uax:Text>
        </uax:LocalizedText>
        <uax:LocalizedText>
          <uax:Text>OFF_SPEC</uax:Text>
        </uax:LocalizedText>
        <uax:LocalizedText>
          <uax:Text>MAINTENANCE_REQUIRED</uax:Text>
        </uax:LocalizedText>
      </uax:ListOfLocalizedText>
    </Value>
  </UAVariable>
  <UAObjectType NodeId="ns=1;i=1001" BrowseName="1:TopologyElementType" IsAbstract="true">
    <DisplayName>TopologyElementType</DisplayName>
    <References>
      <Reference ReferenceType="i=45" IsForward="false">i=58</Reference>
      <Reference ReferenceType="i=45">ns=1;i=15063</Reference>
    </References>
  </UAObjectType>
  <UAObjectType NodeId="ns=1;i=15063" BrowseName="1:ComponentType" IsAbstract="true">
    <DisplayName>ComponentType</DisplayName>
    <References>
      <Reference ReferenceType="i=45" IsForward="false">ns=1;i=1001</Reference>
      <Reference ReferenceType="i=45">ns=1;i=1002</Reference>
    </References>
  </UAObjectType>
  <UAObjectType NodeId="ns=1;i=1002" BrowseName="1:DeviceType" IsAbstract="true">
    <DisplayName>DeviceType</DisplayName>
    <References>
      <Reference ReferenceType="i=45" IsForward="false">ns=1;i=15063</Reference>
      <Reference ReferenceType="i=46">ns=1;i=6003</Reference>
      <Reference ReferenceType="i=46">ns=1;i=6004</Reference>
      <Reference ReferenceType="i=46">ns=1;i=6001</Reference>
      <Reference ReferenceType="i=46">ns=1;i=6008</Reference>
      <Reference ReferenceType="i=46">ns=1;i=6007</Reference>
      <Reference ReferenceType="i=46">ns=1;i=6006</Reference>
      <Reference ReferenceType="i=46">ns=1;i=6005</Reference>
      <Reference ReferenceType="i=46">ns=1;i=6002</Reference>
      <Reference ReferenceType="i=47">ns=1;i=6208</Reference>
    </References>
  </UAObjectType>
  <UAVariable NodeId="ns=1;i=6003" BrowseName="1:Manufacturer" ParentNodeId="ns=1;i=1002" DataType="i=21">
    <DisplayName>Manufacturer</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;i=1002</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;i=6004" BrowseName="1:Model" ParentNodeId="ns=1;i=1002" DataType="i=21">
    <DisplayName>Model</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;i=1002</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;i=6001" BrowseName="1:SerialNumber" ParentNodeId="ns=1;i=1002" DataType="i=12">
    <DisplayName>SerialNumber</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;i=1002</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;i=6008" BrowseName="1:HardwareRevision" ParentNodeId="ns=1;i=1002" DataType="i=12">
    <DisplayName>HardwareRevision</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;i=1002</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;i=6007" BrowseName="1:SoftwareRevision" ParentNodeId="ns=1;i=1002" DataType="i=12">
    <DisplayName>SoftwareRevision</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;i=1002</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;i=6006" BrowseName="1:DeviceRevision" ParentNodeId="ns=1;i=1002" DataType="i=12">
    <DisplayName>DeviceRevision</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;i=1002</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;i=6005" BrowseName="1:DeviceManual" ParentNodeId="ns=1;i=1002" DataType="i=12">
    <DisplayName>DeviceManual</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;i=1002</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;i=6002" BrowseName="1:RevisionCounter" ParentNodeId="ns=1;i=1002" DataType="i=6">
    <DisplayName>RevisionCounter</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;i=1002</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;i=6208" BrowseName="1:DeviceHealth" ParentNodeId="ns=1;i=1002" DataType="ns=1;i=6244">
    <DisplayName>DeviceHealth</DisplayName>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;i=1002</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObjectType NodeId="ns=1;i=1005" BrowseName="1:FunctionalGroupType">
    <DisplayName>FunctionalGroupType</DisplayName>
    <References>
      <Reference ReferenceType="i=45" IsForward="false">i=61</Reference>
    </References>
  </UAObjectType>
  <UAObject NodeId="ns=1;i=5001" BrowseName="1:DeviceSet" ParentNodeId="i=85">
    <DisplayName>DeviceSet</DisplayName>
    <References>
      <Reference ReferenceType="i=35" IsForward="false">i=85</Reference>
      <Reference ReferenceType="i=40">i=58</Reference>
    </References>
  </UAObject>
</UANodeSet>
