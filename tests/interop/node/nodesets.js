// Loads NodeSet files after the standard one, and reports what node-opcua makes of them.
const { main } = require("./connect");
const { AddressSpace } = require("node-opcua-address-space");
const { generateAddressSpace } = require("node-opcua-address-space/nodeJS");
const { nodesets } = require("node-opcua-nodesets");

async function loaded(files, inspect) {
  const space = AddressSpace.create();
  await generateAddressSpace(space, [nodesets.standard, ...files]);
  return inspect(space);
}

const valueOf = (node) => node.readValue().value.value;

function inspectSite(space) {
  const devices = space.getNamespace("urn:opcua-bridge:devices");
  const at = (path) => devices.findNode(`ns=${devices.index};s=${path}`);
  const deviceSet = space.rootFolder.objects.getFolderElementByName("DeviceSet");
  const temperature = at("ColdStore.Sensor1.Temperature");
  const [found] = valueOf(at("ColdStore.SearchSensors.OutputArguments"));
  const choice = valueOf(at("Transformer.TemperatureUnit.EnumValues"))[1];
  return {
    devices: Object.fromEntries(
      deviceSet.getComponents().map((device) => [device.browseName.name, device.typeDefinitionObj.browseName.name]),
    ),
    base: at("ColdStore").typeDefinitionObj.subtypeOfObj.browseName.name,
    model: valueOf(at("ColdStore.Model")).text,
    health: space.findNode(at("ColdStore.DeviceHealth").dataType)._getEnumerationInfo().nameIndex.CHECK_FUNCTION.value,
    range: valueOf(temperature.euRange),
    unit: [valueOf(temperature.engineeringUnits).unitId, valueOf(temperature.engineeringUnits).displayName.text],
    choice: [choice.value, choice.displayName.text],
    output: [found.dataType.value, found.valueRank],
    online: at("Line1.Diagnostics.Online").dataType.value,
  };
}

function instantiateProfiles(space, ids) {
  const own = space.registerNamespace("urn:test");
  return ids.map((id) => {
    const namespace = space.getNamespace(`urn:opcua-bridge:profile:${id}`);
    const type = namespace.findNode(`ns=${namespace.index};s=Type`);
    const device = type.instantiate({ browseName: id, namespace: own });
    return [valueOf(device.model).text, device.diagnostics.online.browseName.name];
  });
}

main(async ({ site, di, types, profiles }) => ({
  withOfficialDi: await loaded([nodesets.di, site], inspectSite),
  withSubset: await loaded([di, site], inspectSite),
  profiles: await loaded([nodesets.di, types, ...Object.values(profiles)], (space) =>
    instantiateProfiles(space, Object.keys(profiles)),
  ),
}));
