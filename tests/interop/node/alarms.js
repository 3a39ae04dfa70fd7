// node-opcua's alarm client follows a transformer's trip through a lost device and a killed bridge.
const { opcua, main, ask, connect, until } = require("./connect");

const TRIP = "ns=2;s=Transformer.Alarms.Trip";

function describe({ fields }) {
  return {
    active: fields.activeState.id.value,
    acked: fields.ackedState.id.value,
    retain: fields.retain.value,
    quality: fields.quality.value.name,
  };
}

/** A session with an alarm list, and every change of the trip that the list has announced. */
async function watch(options) {
  const connection = await connect(options);
  const list = await opcua.installAlarmMonitoring(connection.session);
  const changes = [];
  list.on("alarmChanged", (alarm) => alarm.conditionId.toString() === TRIP && changes.push(describe(alarm)));
  const find = (id) => list.alarms().find((alarm) => alarm.conditionId.toString() === id);
  const trip = (wanted) =>
    until(() => {
      const alarm = find(TRIP);
      return alarm && Object.entries(wanted).every(([key, value]) => describe(alarm)[key] === value) && alarm;
    });
  const names = () => list.alarms().map(({ fields }) => fields.conditionName.value);
  return { ...connection, changes, find, trip, names };
}

/** Fills with what a temperature reports when no change of its value is large enough. */
async function statusesThroughDeadband(session) {
  const subscription = await session.createSubscription2({ requestedPublishingInterval: 50, publishingEnabled: true });
  const filter = new opcua.DataChangeFilter({
    trigger: opcua.DataChangeTrigger.StatusValue,
    deadbandType: opcua.DeadbandType.Percent,
    deadbandValue: 50,
  });
  const statuses = [];
  opcua.ClientMonitoredItem.create(
    subscription,
    { nodeId: "ns=2;s=Transformer.Sensor1.Temperature", attributeId: opcua.AttributeIds.Value },
    { samplingInterval: 0, queueSize: 100, filter },
    opcua.TimestampsToReturn.Both,
  ).on("changed", ({ statusCode }) => statuses.push(statusCode.name));
  await until(() => statuses.includes("Good"));
  return statuses;
}

main(async ({ password }) => {
  const result = {};
  const viewer = await watch({ user: "viewer", password });
  result.throughDeadband = await statusesThroughDeadband(viewer.session);
  await ask("heat");
  const raised = await viewer.trip({ active: true });
  result.message = raised.fields.message.value.text;
  result.severity = raised.fields.severity.value;
  result.viewerAnswer = (await raised.acknowledge(viewer.session, "not mine to answer")).name;

  await ask("silence");
  await viewer.trip({ quality: "BadNoCommunication" });
  await until(() => viewer.find("ns=2;s=Transformer.Alarms.Offline"));
  result.whileDead = viewer.names().sort();
  await ask("answer");
  await viewer.trip({ quality: "Good" });
  await ask("cool");
  await viewer.trip({ active: false });
  result.changes = viewer.changes;
  await viewer.close();

  await ask("kill");
  const operator = await watch({ user: "operator", password });
  const refreshed = await operator.trip({ quality: "Good" });
  result.afterKill = describe(refreshed);
  result.operatorAnswer = (await refreshed.acknowledge(operator.session, "Load reduced")).name;
  const { fields } = await operator.trip({ acked: true });
  result.acknowledged = [fields.retain.value, fields.comment.value.text, fields.clientUserId.value];

  await opcua.acknowledgeAllConditions(operator.session, "The rest");
  result.left = (await opcua.findActiveConditions(operator.session)).map((each) => each.conditionName.value);
  await operator.close();
  return result;
});
