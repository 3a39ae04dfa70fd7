// Deadbands, queues, triggering, Republish, transfer and reconnection, as node-opcua does them.
const net = require("net");
const { opcua, main, ask, connect, until } = require("./connect");

const TIMING = {
  requestedPublishingInterval: 50,
  requestedMaxKeepAliveCount: 2,
  requestedLifetimeCount: 5000,
  publishingEnabled: true,
};
const plain = ({ value, statusCode }) => (statusCode.value ? [value.value, statusCode.name] : value.value);

/** The item, with all that it has reported in `seen`. */
async function monitor(subscription, nodeId, parameters = {}, mode = opcua.MonitoringMode.Reporting) {
  const item = opcua.ClientMonitoredItem.create(
    subscription,
    { nodeId, attributeId: opcua.AttributeIds.Value },
    { samplingInterval: 0, queueSize: 1000, discardOldest: true, ...parameters },
    opcua.TimestampsToReturn.Both,
    mode,
  );
  item.seen = [];
  item.on("changed", (data) => item.seen.push(plain(data)));
  await new Promise((resolve, reject) => item.once("initialized", resolve).once("err", reject));
  if (mode === opcua.MonitoringMode.Reporting) await until(() => item.seen.length);
  return item;
}

const keepAlive = (subscription) => new Promise((resolve) => subscription.once("keepalive", resolve));

async function filtersAndQueues(session, tags) {
  const subscription = await session.createSubscription2(TIMING);
  const band = (deadbandType, deadbandValue) => ({
    filter: new opcua.DataChangeFilter({ trigger: opcua.DataChangeTrigger.StatusValue, deadbandType, deadbandValue }),
  });
  const items = {
    absolute: await monitor(subscription, tags.Ramp, band(opcua.DeadbandType.Absolute, 2)),
    percent: await monitor(subscription, tags.Ramp, band(opcua.DeadbandType.Percent, 2)),
    oldestLost: await monitor(subscription, tags.Ramp, { queueSize: 2 }),
    newestLost: await monitor(subscription, tags.Ramp, { queueSize: 2, discardOldest: false }),
    trigger: await monitor(subscription, tags.Switch),
    triggered: await monitor(subscription, tags.Ramp, { queueSize: 1 }, opcua.MonitoringMode.Sampling),
  };
  await subscription.setTriggering(items.trigger, [items.triggered], []);
  await ask({ Ramp: [1, 2, 3, 4, 5, 6, "BadSensorFailure", 7] });
  await until(() => items.absolute.seen.includes(7));
  await keepAlive(subscription);
  const beforeTrigger = [...items.triggered.seen];
  await ask({ Switch: [1] });
  await until(() => items.triggered.seen.length);
  await subscription.terminate();
  return { beforeTrigger, ...Object.fromEntries(Object.entries(items).map(([name, item]) => [name, item.seen])) };
}

/** Made by hand: node-opcua's own subscriptions acknowledge at once, and follow only their own session. */
async function republishAndTransfer({ tags, password }) {
  const [first, second, stranger] = [
    await connect({ user: "ann", password }),
    await connect({ user: "ann", password }),
    await connect({ user: "bob", password }),
  ];
  const { subscriptionId } = await first.session.createSubscription({ ...TIMING, requestedMaxKeepAliveCount: 1000 });
  await first.session.createMonitoredItems({
    subscriptionId,
    timestampsToReturn: opcua.TimestampsToReturn.Both,
    itemsToCreate: [
      {
        itemToMonitor: { nodeId: tags.Moved, attributeId: opcua.AttributeIds.Value },
        monitoringMode: opcua.MonitoringMode.Reporting,
        requestedParameters: { samplingInterval: 0, queueSize: 10 },
      },
    ],
  });
  const publish = (session) =>
    new Promise((resolve, reject) =>
      session.publish(new opcua.PublishRequest({}), (error, response) => (error ? reject(error) : resolve(response))),
    );
  const values = (response) =>
    response.notificationMessage.notificationData[0].monitoredItems.map(({ value }) => plain(value));
  const transfer = async ({ session }) =>
    (await session.transferSubscriptions({ subscriptionIds: [subscriptionId], sendInitialValues: false })).results[0];
  const republish = (retransmitSequenceNumber) =>
    second.session.republish({ subscriptionId, retransmitSequenceNumber }).then(values, (error) => error.message);

  const published = values(await publish(first.session));
  await ask({ Moved: [1, 2] });
  const [refused, accepted] = [await transfer(stranger), await transfer(second)];
  const result = {
    published,
    refused: refused.statusCode.name,
    available: [...accepted.availableSequenceNumbers],
    republished: await republish(1),
    unknown: await republish(99),
    afterTransfer: values(await publish(second.session)),
    notice: (await publish(first.session)).notificationMessage.notificationData[0].status.name,
  };
  await Promise.all([first, second, stranger].map(({ close }) => close()));
  return result;
}

/** The link first swallows what the server sends, then breaks; so messages are lost, not only delayed. */
async function reconnection({ tags, port }) {
  const link = { deaf: false, swallowed: 0, sockets: [] };
  const relay = net.createServer((near) => {
    const far = net.connect(port, "127.0.0.1");
    near.pipe(far);
    far.on("data", (data) => (link.deaf ? link.swallowed++ : near.write(data)));
    for (const socket of [near, far]) link.sockets.push(socket.on("error", () => {}));
  });
  await new Promise((resolve) => relay.listen(0, "127.0.0.1", resolve));
  const { session, close } = await connect({
    url: `opc.tcp://127.0.0.1:${relay.address().port}`,
    client: { endpointMustExist: false, connectionStrategy: { maxRetry: -1, initialDelay: 50, maxDelay: 200 } },
  });
  const subscription = await session.createSubscription2({ ...TIMING, requestedMaxKeepAliveCount: 1000 });
  const [item, id] = [await monitor(subscription, tags.Counter), subscription.subscriptionId];
  link.deaf = true;
  await ask({ Counter: [1, 2, 3] });
  await until(() => link.swallowed);
  link.sockets.splice(0).forEach((socket) => socket.destroy());
  link.deaf = false;
  await ask({ Counter: [4, 5, 6] });
  // node-opcua may publish again before it has fetched what it missed, so the order is the client's own.
  await until(() => item.seen.length >= 7);
  const result = { seen: item.seen.sort(), sameSubscription: subscription.subscriptionId === id };
  await close();
  return result;
}

main(async (input) => {
  const { session, close } = await connect();
  const items = await filtersAndQueues(session, input.tags);
  await close();
  return { items, transfer: await republishAndTransfer(input), reconnection: await reconnection(input) };
});
