// Browses and reads the running bridge as a SCADA client would.
const { opcua, main, ask, connect, until } = require("./connect");
const { AttributeIds, BrowseDirection, DataType, VariableIds } = opcua;
const { NumericRange } = require("node-opcua");

const at = (path) => `ns=2;s=${path}`;
const CACHED = 0x7fffffff;

async function children(session, nodeId, page) {
  session.requestedMaxReferencesPerNode = page;
  const description = { nodeId, referenceTypeId: "HierarchicalReferences", includeSubtypes: true, resultMask: 63 };
  const pages = [await session.browse({ ...description, browseDirection: BrowseDirection.Forward })];
  while (pages.at(-1).continuationPoint) {
    pages.push(await session.browseNext(pages.at(-1).continuationPoint, false));
  }
  return { pages: pages.length, references: pages.flatMap((result) => result.references) };
}

/** Every node below DeviceSet, and the attributes that its class must have but that could not be read. */
async function crawl(session, nodeId, found = { ids: [], unreadable: [] }) {
  const { references } = await children(session, nodeId, 0);
  const required = {
    Object: ["EventNotifier"],
    Method: ["Executable", "UserExecutable"],
    Variable: ["DataType", "ValueRank", "AccessLevel", "UserAccessLevel", "Historizing"],
  };
  const items = references.flatMap(({ nodeId, nodeClass }) =>
    ["BrowseName", "DisplayName", ...required[opcua.NodeClass[nodeClass]]].map((name) => ({
      nodeId,
      attributeId: AttributeIds[name],
    })),
  );
  const results = items.length ? await session.read(items) : [];
  found.unreadable.push(...items.filter((_, index) => !results[index].statusCode.isGood()));
  for (const reference of references) {
    found.ids.push(reference.nodeId.value);
    if (reference.nodeClass === opcua.NodeClass.Object) await crawl(session, reference.nodeId, found);
  }
  return found;
}

main(async () => {
  const { session, close } = await connect();
  const read = (nodeId, maxAge = CACHED, more = {}) =>
    session.read({ nodeId, attributeId: AttributeIds.Value, ...more }, maxAge);
  const value = async (...asked) => (await read(...asked)).value.value;
  const temperature = at("Cold.Sensor1.Temperature");
  await until(async () => (await read(at("Cold.Sensor1.RomCode"))).statusCode.isGood());
  await until(async () => (await read(temperature)).statusCode.isGood());
  const result = {};

  const path = opcua.makeBrowsePath("ObjectsFolder", "/3:DeviceSet/2:Cold/2:Sensor1/2:Temperature");
  result.translated = (await session.translateBrowsePath(path)).targets.map((target) => target.targetId.toString());
  const [whole, paged] = [await children(session, at("Cold"), 0), await children(session, at("Cold"), 10)];
  result.browse = [whole, paged].map(({ pages, references }) => [pages, references.map((r) => r.nodeId.value)]);
  result.crawl = await crawl(session, "ns=3;i=5001");

  const analog = await opcua.readUAAnalogItem(session, temperature);
  result.analog = [analog.engineeringUnits.displayName.text, analog.engineeringUnitsRange.high];
  result.part = await value(at("Cold.Sensor1.RomCode"), CACHED, { indexRange: new NumericRange("0:1") });
  result.namespaces = await value(VariableIds.Server_NamespaceArray, CACHED, { indexRange: new NumericRange("2") });

  const [registered] = await session.registerNodes([temperature]);
  await ask("warm");
  result.ages = [await value(registered), await value(registered, 0)];
  await session.unregisterNodes([registered]);

  const write = (dataType) =>
    session.write({
      nodeId: at("Cold.Relay.OnTemperature"),
      attributeId: AttributeIds.Value,
      value: { value: { dataType, value: 60.5 } },
    });
  result.writes = [(await write(DataType.Float)).name, (await write(DataType.Double)).name];
  result.written = await value(at("Cold.Relay.OnTemperature"));
  const search = await session.call({ objectId: at("Cold"), methodId: at("Cold.SearchSensors") });
  result.search = [search.statusCode.name, search.outputArguments[0]?.value.length];

  result.limits = await opcua.readOperationLimits(session);
  result.continuationPoints = await value(VariableIds.Server_ServerCapabilities_MaxBrowseContinuationPoints);
  await close();
  return result;
});
