<?xml version="1.0" encoding="utf-8"?>
<UANodeSet xmlns="http://opcfoundation.org/UA/2011/03/UANodeSet.xsd" xmlns:uax="http://opcfoundation.org/UA/2008/02/Types.xsd">
  <NamespaceUris>
    <Uri>urn:opcua-bridge:profile:td101</Uri>
    <Uri>urn:opcua-bridge:devices</Uri>
    <Uri>http://opcfoundation.org/UA/DI/</Uri>
    <Uri>urn:opcua-bridge:types</Uri>
  </NamespaceUris>
  <Models>
    <Model ModelUri="urn:opcua-bridge:profile:td101" Version="1.0.0" PublicationDate="2026-12-20T00:00:00Z">
      <RequiredModel ModelUri="http://opcfoundation.org/UA/" Version="1.04" PublicationDate="2017-11-22T00:00:00Z" />
      <RequiredModel ModelUri="http://opcfoundation.org/UA/DI/" Version="1.04.0" PublicationDate="2022-11-03T00:00:00Z" />
      <RequiredModel ModelUri="urn:opcua-bridge:types" Version="1.0.0" PublicationDate="2026-12-20T00:00:00Z" />
    </Model>
  </Models>
  <Aliases />
  <UAObject NodeId="ns=1;s=:Namespace" BrowseName="1:urn:opcua-bridge:profile:td101" ParentNodeId="i=11715">
    <DisplayName>urn:opcua-bridge:profile:td101</DisplayName>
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
      <uax:String>urn:opcua-bridge:profile:td101</uax:String>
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
  <UAObjectType NodeId="ns=1;s=Type" BrowseName="1:Td101Type">
    <DisplayName>Td101Type</DisplayName>
    <Description>Up to 64 DS18B20 thermometers on one 1-Wire line, and a relay driven by one of them</Description>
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
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor13</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor14</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor15</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor16</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor17</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor18</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor19</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor20</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor21</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor22</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor23</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor24</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor25</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor26</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor27</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor28</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor29</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor30</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor31</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor32</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor33</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor34</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor35</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor36</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor37</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor38</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor39</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor40</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor41</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor42</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor43</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor44</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor45</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor46</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor47</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor48</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor49</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor50</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor51</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor52</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor53</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor54</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor55</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor56</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor57</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor58</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor59</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor60</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor61</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor62</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor63</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor64</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.FoundRomCodes</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Link</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.ConversionMode</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Relay</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.UserWord</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.SearchSensors</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.SearchSensorsTrigger</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.AssignFoundSensors</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.AssignFoundSensorsTrigger</Reference>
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
        <uax:Text>Unknown</uax:Text>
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
        <uax:Text>TD1.01</uax:Text>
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
  <UAObject NodeId="ns=1;s=Type.Sensor1" BrowseName="2:Sensor1" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor1</DisplayName>
    <Description>Slot 1 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor1.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor1.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor1.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor1" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 1</Description>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor1.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor1" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 1; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor1</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor2" BrowseName="2:Sensor2" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor2</DisplayName>
    <Description>Slot 2 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor2.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor2.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor2.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor2" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 2</Description>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor2.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor2" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 2; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor2</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor3" BrowseName="2:Sensor3" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor3</DisplayName>
    <Description>Slot 3 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor3.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor3.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor3.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor3" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 3</Description>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor3.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor3" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 3; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor3</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor4" BrowseName="2:Sensor4" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor4</DisplayName>
    <Description>Slot 4 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor4.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor4.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor4.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor4" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 4</Description>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor4.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor4" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 4; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor4</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor5" BrowseName="2:Sensor5" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor5</DisplayName>
    <Description>Slot 5 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor5.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor5.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor5.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor5" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 5</Description>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor5.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor5" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 5; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor5</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor6" BrowseName="2:Sensor6" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor6</DisplayName>
    <Description>Slot 6 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor6.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor6.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor6.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor6" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 6</Description>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor6.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor6" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 6; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor6</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor7" BrowseName="2:Sensor7" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor7</DisplayName>
    <Description>Slot 7 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor7.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor7.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor7.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor7" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 7</Description>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor7.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor7" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 7; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor7</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor8" BrowseName="2:Sensor8" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor8</DisplayName>
    <Description>Slot 8 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor8.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor8.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor8.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor8" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 8</Description>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor8.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor8" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 8; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor8</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor9" BrowseName="2:Sensor9" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor9</DisplayName>
    <Description>Slot 9 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor9.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor9.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor9.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor9" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 9</Description>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor9.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor9" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 9; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor9</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor10" BrowseName="2:Sensor10" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor10</DisplayName>
    <Description>Slot 10 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor10.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor10.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor10.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor10" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 10</Description>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor10.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor10" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 10; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor10</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor11" BrowseName="2:Sensor11" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor11</DisplayName>
    <Description>Slot 11 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor11.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor11.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor11.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor11" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 11</Description>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor11.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor11" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 11; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor11</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor12" BrowseName="2:Sensor12" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor12</DisplayName>
    <Description>Slot 12 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor12.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor12.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor12.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor12" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 12</Description>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor12.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor12" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 12; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor12</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor13" BrowseName="2:Sensor13" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor13</DisplayName>
    <Description>Slot 13 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor13.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor13.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor13.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor13" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 13</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor13</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor13.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor13.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor13.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor13.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor13.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor13.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor13.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor13.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor13.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor13" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 13; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor13</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor14" BrowseName="2:Sensor14" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor14</DisplayName>
    <Description>Slot 14 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor14.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor14.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor14.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor14" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 14</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor14</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor14.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor14.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor14.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor14.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor14.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor14.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor14.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor14.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor14.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor14" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 14; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor14</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor15" BrowseName="2:Sensor15" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor15</DisplayName>
    <Description>Slot 15 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor15.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor15.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor15.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor15" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 15</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor15</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor15.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor15.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor15.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor15.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor15.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor15.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor15.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor15.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor15.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor15" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 15; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor15</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor16" BrowseName="2:Sensor16" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor16</DisplayName>
    <Description>Slot 16 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor16.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor16.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor16.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor16" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 16</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor16</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor16.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor16.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor16.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor16.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor16.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor16.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor16.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor16.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor16.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor16" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 16; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor16</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor17" BrowseName="2:Sensor17" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor17</DisplayName>
    <Description>Slot 17 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor17.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor17.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor17.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor17" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 17</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor17</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor17.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor17.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor17.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor17.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor17.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor17.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor17.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor17.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor17.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor17" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 17; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor17</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor18" BrowseName="2:Sensor18" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor18</DisplayName>
    <Description>Slot 18 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor18.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor18.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor18.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor18" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 18</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor18</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor18.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor18.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor18.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor18.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor18.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor18.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor18.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor18.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor18.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor18" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 18; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor18</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor19" BrowseName="2:Sensor19" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor19</DisplayName>
    <Description>Slot 19 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor19.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor19.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor19.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor19" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 19</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor19</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor19.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor19.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor19.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor19.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor19.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor19.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor19.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor19.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor19.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor19" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 19; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor19</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor20" BrowseName="2:Sensor20" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor20</DisplayName>
    <Description>Slot 20 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor20.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor20.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor20.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor20" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 20</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor20</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor20.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor20.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor20.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor20.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor20.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor20.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor20.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor20.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor20.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor20" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 20; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor20</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor21" BrowseName="2:Sensor21" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor21</DisplayName>
    <Description>Slot 21 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor21.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor21.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor21.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor21" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 21</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor21</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor21.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor21.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor21.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor21.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor21.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor21.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor21.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor21.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor21.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor21" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 21; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor21</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor22" BrowseName="2:Sensor22" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor22</DisplayName>
    <Description>Slot 22 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor22.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor22.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor22.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor22" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 22</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor22</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor22.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor22.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor22.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor22.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor22.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor22.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor22.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor22.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor22.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor22" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 22; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor22</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor23" BrowseName="2:Sensor23" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor23</DisplayName>
    <Description>Slot 23 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor23.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor23.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor23.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor23" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 23</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor23</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor23.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor23.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor23.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor23.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor23.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor23.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor23.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor23.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor23.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor23" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 23; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor23</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor24" BrowseName="2:Sensor24" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor24</DisplayName>
    <Description>Slot 24 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor24.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor24.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor24.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor24" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 24</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor24</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor24.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor24.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor24.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor24.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor24.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor24.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor24.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor24.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor24.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor24" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 24; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor24</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor25" BrowseName="2:Sensor25" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor25</DisplayName>
    <Description>Slot 25 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor25.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor25.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor25.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor25" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 25</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor25</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor25.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor25.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor25.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor25.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor25.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor25.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor25.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor25.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor25.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor25" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 25; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor25</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor26" BrowseName="2:Sensor26" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor26</DisplayName>
    <Description>Slot 26 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor26.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor26.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor26.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor26" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 26</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor26</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor26.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor26.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor26.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor26.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor26.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor26.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor26.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor26.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor26.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor26" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 26; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor26</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor27" BrowseName="2:Sensor27" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor27</DisplayName>
    <Description>Slot 27 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor27.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor27.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor27.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor27" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 27</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor27</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor27.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor27.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor27.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor27.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor27.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor27.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor27.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor27.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor27.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor27" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 27; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor27</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor28" BrowseName="2:Sensor28" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor28</DisplayName>
    <Description>Slot 28 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor28.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor28.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor28.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor28" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 28</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor28</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor28.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor28.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor28.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor28.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor28.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor28.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor28.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor28.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor28.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor28" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 28; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor28</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor29" BrowseName="2:Sensor29" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor29</DisplayName>
    <Description>Slot 29 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor29.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor29.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor29.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor29" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 29</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor29</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor29.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor29.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor29.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor29.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor29.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor29.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor29.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor29.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor29.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor29" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 29; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor29</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor30" BrowseName="2:Sensor30" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor30</DisplayName>
    <Description>Slot 30 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor30.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor30.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor30.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor30" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 30</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor30</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor30.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor30.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor30.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor30.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor30.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor30.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor30.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor30.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor30.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor30" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 30; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor30</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor31" BrowseName="2:Sensor31" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor31</DisplayName>
    <Description>Slot 31 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor31.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor31.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor31.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor31" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 31</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor31</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor31.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor31.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor31.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor31.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor31.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor31.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor31.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor31.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor31.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor31" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 31; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor31</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor32" BrowseName="2:Sensor32" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor32</DisplayName>
    <Description>Slot 32 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor32.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor32.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor32.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor32" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 32</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor32</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor32.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor32.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor32.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor32.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor32.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor32.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor32.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor32.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor32.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor32" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 32; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor32</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor33" BrowseName="2:Sensor33" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor33</DisplayName>
    <Description>Slot 33 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor33.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor33.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor33.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor33" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 33</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor33</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor33.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor33.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor33.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor33.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor33.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor33.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor33.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor33.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor33.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor33" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 33; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor33</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor34" BrowseName="2:Sensor34" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor34</DisplayName>
    <Description>Slot 34 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor34.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor34.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor34.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor34" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 34</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor34</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor34.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor34.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor34.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor34.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor34.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor34.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor34.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor34.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor34.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor34" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 34; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor34</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor35" BrowseName="2:Sensor35" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor35</DisplayName>
    <Description>Slot 35 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor35.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor35.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor35.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor35" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 35</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor35</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor35.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor35.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor35.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor35.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor35.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor35.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor35.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor35.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor35.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor35" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 35; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor35</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor36" BrowseName="2:Sensor36" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor36</DisplayName>
    <Description>Slot 36 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor36.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor36.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor36.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor36" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 36</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor36</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor36.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor36.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor36.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor36.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor36.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor36.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor36.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor36.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor36.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor36" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 36; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor36</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor37" BrowseName="2:Sensor37" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor37</DisplayName>
    <Description>Slot 37 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor37.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor37.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor37.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor37" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 37</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor37</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor37.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor37.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor37.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor37.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor37.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor37.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor37.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor37.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor37.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor37" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 37; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor37</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor38" BrowseName="2:Sensor38" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor38</DisplayName>
    <Description>Slot 38 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor38.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor38.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor38.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor38" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 38</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor38</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor38.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor38.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor38.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor38.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor38.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor38.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor38.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor38.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor38.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor38" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 38; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor38</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor39" BrowseName="2:Sensor39" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor39</DisplayName>
    <Description>Slot 39 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor39.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor39.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor39.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor39" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 39</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor39</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor39.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor39.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor39.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor39.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor39.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor39.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor39.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor39.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor39.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor39" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 39; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor39</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor40" BrowseName="2:Sensor40" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor40</DisplayName>
    <Description>Slot 40 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor40.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor40.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor40.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor40" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 40</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor40</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor40.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor40.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor40.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor40.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor40.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor40.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor40.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor40.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor40.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor40" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 40; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor40</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor41" BrowseName="2:Sensor41" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor41</DisplayName>
    <Description>Slot 41 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor41.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor41.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor41.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor41" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 41</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor41</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor41.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor41.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor41.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor41.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor41.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor41.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor41.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor41.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor41.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor41" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 41; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor41</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor42" BrowseName="2:Sensor42" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor42</DisplayName>
    <Description>Slot 42 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor42.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor42.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor42.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor42" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 42</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor42</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor42.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor42.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor42.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor42.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor42.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor42.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor42.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor42.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor42.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor42" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 42; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor42</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor43" BrowseName="2:Sensor43" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor43</DisplayName>
    <Description>Slot 43 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor43.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor43.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor43.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor43" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 43</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor43</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor43.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor43.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor43.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor43.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor43.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor43.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor43.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor43.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor43.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor43" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 43; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor43</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor44" BrowseName="2:Sensor44" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor44</DisplayName>
    <Description>Slot 44 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor44.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor44.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor44.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor44" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 44</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor44</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor44.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor44.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor44.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor44.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor44.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor44.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor44.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor44.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor44.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor44" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 44; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor44</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor45" BrowseName="2:Sensor45" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor45</DisplayName>
    <Description>Slot 45 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor45.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor45.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor45.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor45" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 45</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor45</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor45.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor45.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor45.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor45.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor45.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor45.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor45.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor45.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor45.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor45" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 45; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor45</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor46" BrowseName="2:Sensor46" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor46</DisplayName>
    <Description>Slot 46 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor46.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor46.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor46.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor46" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 46</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor46</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor46.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor46.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor46.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor46.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor46.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor46.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor46.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor46.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor46.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor46" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 46; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor46</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor47" BrowseName="2:Sensor47" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor47</DisplayName>
    <Description>Slot 47 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor47.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor47.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor47.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor47" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 47</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor47</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor47.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor47.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor47.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor47.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor47.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor47.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor47.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor47.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor47.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor47" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 47; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor47</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor48" BrowseName="2:Sensor48" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor48</DisplayName>
    <Description>Slot 48 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor48.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor48.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor48.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor48" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 48</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor48</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor48.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor48.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor48.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor48.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor48.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor48.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor48.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor48.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor48.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor48" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 48; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor48</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor49" BrowseName="2:Sensor49" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor49</DisplayName>
    <Description>Slot 49 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor49.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor49.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor49.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor49" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 49</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor49</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor49.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor49.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor49.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor49.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor49.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor49.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor49.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor49.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor49.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor49" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 49; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor49</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor50" BrowseName="2:Sensor50" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor50</DisplayName>
    <Description>Slot 50 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor50.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor50.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor50.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor50" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 50</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor50</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor50.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor50.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor50.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor50.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor50.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor50.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor50.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor50.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor50.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor50" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 50; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor50</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor51" BrowseName="2:Sensor51" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor51</DisplayName>
    <Description>Slot 51 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor51.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor51.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor51.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor51" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 51</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor51</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor51.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor51.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor51.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor51.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor51.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor51.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor51.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor51.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor51.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor51" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 51; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor51</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor52" BrowseName="2:Sensor52" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor52</DisplayName>
    <Description>Slot 52 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor52.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor52.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor52.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor52" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 52</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor52</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor52.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor52.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor52.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor52.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor52.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor52.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor52.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor52.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor52.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor52" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 52; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor52</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor53" BrowseName="2:Sensor53" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor53</DisplayName>
    <Description>Slot 53 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor53.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor53.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor53.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor53" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 53</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor53</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor53.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor53.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor53.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor53.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor53.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor53.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor53.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor53.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor53.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor53" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 53; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor53</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor54" BrowseName="2:Sensor54" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor54</DisplayName>
    <Description>Slot 54 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor54.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor54.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor54.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor54" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 54</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor54</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor54.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor54.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor54.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor54.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor54.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor54.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor54.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor54.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor54.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor54" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 54; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor54</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor55" BrowseName="2:Sensor55" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor55</DisplayName>
    <Description>Slot 55 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor55.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor55.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor55.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor55" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 55</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor55</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor55.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor55.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor55.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor55.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor55.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor55.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor55.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor55.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor55.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor55" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 55; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor55</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor56" BrowseName="2:Sensor56" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor56</DisplayName>
    <Description>Slot 56 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor56.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor56.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor56.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor56" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 56</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor56</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor56.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor56.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor56.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor56.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor56.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor56.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor56.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor56.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor56.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor56" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 56; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor56</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor57" BrowseName="2:Sensor57" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor57</DisplayName>
    <Description>Slot 57 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor57.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor57.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor57.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor57" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 57</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor57</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor57.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor57.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor57.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor57.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor57.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor57.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor57.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor57.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor57.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor57" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 57; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor57</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor58" BrowseName="2:Sensor58" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor58</DisplayName>
    <Description>Slot 58 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor58.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor58.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor58.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor58" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 58</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor58</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor58.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor58.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor58.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor58.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor58.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor58.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor58.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor58.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor58.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor58" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 58; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor58</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor59" BrowseName="2:Sensor59" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor59</DisplayName>
    <Description>Slot 59 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor59.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor59.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor59.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor59" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 59</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor59</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor59.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor59.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor59.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor59.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor59.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor59.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor59.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor59.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor59.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor59" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 59; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor59</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor60" BrowseName="2:Sensor60" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor60</DisplayName>
    <Description>Slot 60 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor60.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor60.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor60.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor60" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 60</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor60</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor60.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor60.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor60.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor60.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor60.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor60.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor60.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor60.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor60.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor60" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 60; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor60</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor61" BrowseName="2:Sensor61" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor61</DisplayName>
    <Description>Slot 61 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor61.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor61.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor61.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor61" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 61</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor61</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor61.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor61.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor61.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor61.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor61.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor61.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor61.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor61.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor61.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor61" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 61; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor61</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor62" BrowseName="2:Sensor62" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor62</DisplayName>
    <Description>Slot 62 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor62.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor62.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor62.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor62" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 62</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor62</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor62.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor62.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor62.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor62.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor62.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor62.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor62.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor62.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor62.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor62" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 62; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor62</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor63" BrowseName="2:Sensor63" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor63</DisplayName>
    <Description>Slot 63 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor63.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor63.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor63.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor63" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 63</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor63</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor63.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor63.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor63.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor63.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor63.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor63.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor63.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor63.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor63.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor63" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 63; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor63</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Sensor64" BrowseName="2:Sensor64" ParentNodeId="ns=1;s=Type">
    <DisplayName>Sensor64</DisplayName>
    <Description>Slot 64 of the sensor table</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor64.Temperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Sensor64.RomCode</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Sensor64.Temperature" BrowseName="2:Temperature" ParentNodeId="ns=1;s=Type.Sensor64" DataType="i=11">
    <DisplayName>Temperature</DisplayName>
    <Description>Temperature at the sensor in slot 64</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor64</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor64.Temperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Sensor64.Temperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor64.Temperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Sensor64.Temperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor64.Temperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Sensor64.Temperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Sensor64.Temperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Sensor64.Temperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Sensor64.RomCode" BrowseName="2:RomCode" ParentNodeId="ns=1;s=Type.Sensor64" DataType="i=12" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>RomCode</DisplayName>
    <Description>The sensor assigned to slot 64; empty text clears the slot</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Sensor64</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.FoundRomCodes" BrowseName="2:FoundRomCodes" ParentNodeId="ns=1;s=Type" DataType="i=12" ValueRank="1" ArrayDimensions="64">
    <DisplayName>FoundRomCodes</DisplayName>
    <Description>The sensors that the last search found</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Link" BrowseName="2:Link" ParentNodeId="ns=1;s=Type">
    <DisplayName>Link</DisplayName>
    <Description>The device's place on the bus. A change restarts it</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Link.Address</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Link.BaudRate</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Link.Parity</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Link.Parity" BrowseName="2:Parity" ParentNodeId="ns=1;s=Type.Link" DataType="i=5" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Parity</DisplayName>
    <Description>Parity; without it the device uses two stop bits</Description>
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
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=7616</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:EnumValueType>
              <uax:Value>2</uax:Value>
              <uax:DisplayName>
                <uax:Text>odd</uax:Text>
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
  <UAVariable NodeId="ns=1;s=Type.ConversionMode" BrowseName="2:ConversionMode" ParentNodeId="ns=1;s=Type" DataType="i=5" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>ConversionMode</DisplayName>
    <Description>How the sensors are told to measure</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">i=11238</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.ConversionMode.EnumValues</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.ConversionMode.ValueAsText</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.ConversionMode.EnumValues" BrowseName="EnumValues" ParentNodeId="ns=1;s=Type.ConversionMode" DataType="i=7594" ValueRank="1" ArrayDimensions="0">
    <DisplayName>EnumValues</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.ConversionMode</Reference>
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
                <uax:Text>all at once</uax:Text>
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
                <uax:Text>one at a time</uax:Text>
              </uax:DisplayName>
              <uax:Description />
            </uax:EnumValueType>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.ConversionMode.ValueAsText" BrowseName="ValueAsText" ParentNodeId="ns=1;s=Type.ConversionMode" DataType="i=21">
    <DisplayName>ValueAsText</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.ConversionMode</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
  </UAVariable>
  <UAObject NodeId="ns=1;s=Type.Relay" BrowseName="2:Relay" ParentNodeId="ns=1;s=Type">
    <DisplayName>Relay</DisplayName>
    <Description>A thermostat with two thresholds</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">ns=3;i=1005</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Relay.OnTemperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Relay.OffTemperature</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Relay.Sensor</Reference>
      <Reference ReferenceType="i=47">ns=1;s=Type.Relay.State</Reference>
    </References>
  </UAObject>
  <UAVariable NodeId="ns=1;s=Type.Relay.OnTemperature" BrowseName="2:OnTemperature" ParentNodeId="ns=1;s=Type.Relay" DataType="i=11" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>OnTemperature</DisplayName>
    <Description>The relay is energised from here up</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Relay</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Relay.OnTemperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Relay.OnTemperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Relay.OnTemperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Relay.OnTemperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Relay.OnTemperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Relay.OnTemperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Relay.OnTemperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Relay.OnTemperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Relay.OffTemperature" BrowseName="2:OffTemperature" ParentNodeId="ns=1;s=Type.Relay" DataType="i=11" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>OffTemperature</DisplayName>
    <Description>The relay drops from here down</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Relay</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Relay.OffTemperature.EURange</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Relay.OffTemperature.EngineeringUnits</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Relay.OffTemperature.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Relay.OffTemperature" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Relay.OffTemperature</Reference>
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
            <uax:Low>-55</uax:Low>
            <uax:High>125</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Relay.OffTemperature.EngineeringUnits" BrowseName="EngineeringUnits" ParentNodeId="ns=1;s=Type.Relay.OffTemperature" DataType="i=887">
    <DisplayName>EngineeringUnits</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Relay.OffTemperature</Reference>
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
  <UAVariable NodeId="ns=1;s=Type.Relay.Sensor" BrowseName="2:Sensor" ParentNodeId="ns=1;s=Type.Relay" DataType="i=5" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>Sensor</DisplayName>
    <Description>The slot that drives the relay</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Relay</Reference>
      <Reference ReferenceType="i=40">i=2368</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.Relay.Sensor.EURange</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Relay.Sensor.EURange" BrowseName="EURange" ParentNodeId="ns=1;s=Type.Relay.Sensor" DataType="i=884">
    <DisplayName>EURange</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.Relay.Sensor</Reference>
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
            <uax:High>64</uax:High>
          </uax:Range>
        </uax:Body>
      </uax:ExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.Relay.State" BrowseName="2:State" ParentNodeId="ns=1;s=Type.Relay" DataType="i=1">
    <DisplayName>State</DisplayName>
    <Description>The relay is energised</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type.Relay</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.UserWord" BrowseName="2:UserWord" ParentNodeId="ns=1;s=Type" DataType="i=5" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>UserWord</DisplayName>
    <Description>Free for any use</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=Type.SearchSensors" BrowseName="2:SearchSensors" ParentNodeId="ns=1;s=Type">
    <DisplayName>SearchSensors</DisplayName>
    <Description>Searches the 1-Wire line, which takes 10 s, and returns the codes found</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.SearchSensors.OutputArguments</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=Type.SearchSensors.OutputArguments" BrowseName="OutputArguments" ParentNodeId="ns=1;s=Type.SearchSensors" DataType="i=296" ValueRank="1" ArrayDimensions="0">
    <DisplayName>OutputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.SearchSensors</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>FoundRomCodes</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=12</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>1</uax:ValueRank>
              <uax:ArrayDimensions>
                <uax:UInt32>0</uax:UInt32>
              </uax:ArrayDimensions>
              <uax:Description>
                <uax:Text>The sensors that the last search found</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.SearchSensorsTrigger" BrowseName="2:SearchSensorsTrigger" ParentNodeId="ns=1;s=Type" DataType="i=1" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>SearchSensorsTrigger</DisplayName>
    <Description>Writing true runs SearchSensors. It always reads false.</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=40">i=63</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
    </References>
    <Value>
      <uax:Boolean>false</uax:Boolean>
    </Value>
  </UAVariable>
  <UAMethod NodeId="ns=1;s=Type.AssignFoundSensors" BrowseName="2:AssignFoundSensors" ParentNodeId="ns=1;s=Type">
    <DisplayName>AssignFoundSensors</DisplayName>
    <Description>Puts each found sensor that has no slot into the first free one, and returns those</Description>
    <References>
      <Reference ReferenceType="i=47" IsForward="false">ns=1;s=Type</Reference>
      <Reference ReferenceType="i=37">i=80</Reference>
      <Reference ReferenceType="i=46">ns=1;s=Type.AssignFoundSensors.OutputArguments</Reference>
    </References>
  </UAMethod>
  <UAVariable NodeId="ns=1;s=Type.AssignFoundSensors.OutputArguments" BrowseName="OutputArguments" ParentNodeId="ns=1;s=Type.AssignFoundSensors" DataType="i=296" ValueRank="1" ArrayDimensions="0">
    <DisplayName>OutputArguments</DisplayName>
    <References>
      <Reference ReferenceType="i=46" IsForward="false">ns=1;s=Type.AssignFoundSensors</Reference>
      <Reference ReferenceType="i=40">i=68</Reference>
      <Reference ReferenceType="i=37">i=78</Reference>
    </References>
    <Value>
      <uax:ListOfExtensionObject>
        <uax:ExtensionObject>
          <uax:TypeId>
            <uax:Identifier>i=297</uax:Identifier>
          </uax:TypeId>
          <uax:Body>
            <uax:Argument>
              <uax:Name>Assigned</uax:Name>
              <uax:DataType>
                <uax:Identifier>i=12</uax:Identifier>
              </uax:DataType>
              <uax:ValueRank>1</uax:ValueRank>
              <uax:ArrayDimensions>
                <uax:UInt32>0</uax:UInt32>
              </uax:ArrayDimensions>
              <uax:Description>
                <uax:Text>What was put into a slot</uax:Text>
              </uax:Description>
            </uax:Argument>
          </uax:Body>
        </uax:ExtensionObject>
      </uax:ListOfExtensionObject>
    </Value>
  </UAVariable>
  <UAVariable NodeId="ns=1;s=Type.AssignFoundSensorsTrigger" BrowseName="2:AssignFoundSensorsTrigger" ParentNodeId="ns=1;s=Type" DataType="i=1" AccessLevel="3" UserAccessLevel="3">
    <DisplayName>AssignFoundSensorsTrigger</DisplayName>
    <Description>Writing true runs AssignFoundSensors. It always reads false.</Description>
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
