// node-opcua reads the history of a transformer that heated and tripped before its bridge was killed.
const { opcua, main, connect } = require("./connect");

const nodeId = "ns=2;s=Transformer.Sensor1.Temperature";

/** A value if it is Good, and otherwise the status. */
const shown = ({ statusCode, value }) => (statusCode.isGoodish() ? value.value : statusCode.name);

main(async (input) => {
  const { session, close } = await connect();
  const [startTime, endTime] = [new Date(input.start * 1000), new Date()];

  /** Follows continuation points, and returns the pages. */
  async function pages(historyReadDetails, node = nodeId) {
    const found = [];
    let continuationPoint;
    do {
      const { results } = await session.historyRead(
        new opcua.HistoryReadRequest({
          historyReadDetails,
          timestampsToReturn: opcua.TimestampsToReturn.Both,
          releaseContinuationPoints: false,
          nodesToRead: [{ nodeId: node, continuationPoint }],
        }),
      );
      if (!results[0].statusCode.isGoodish()) throw new Error(results[0].statusCode.name);
      found.push(results[0].historyData.dataValues ?? results[0].historyData.events);
      continuationPoint = results[0].continuationPoint;
    } while (continuationPoint?.length);
    return found;
  }
  const raw = (options) => pages(new opcua.ReadRawModifiedDetails({ isReadModified: false, ...options }));

  const plain = await session.readHistoryValue(nodeId, startTime, endTime, { returnBounds: false });
  const backward = await raw({ startTime: endTime, endTime: startTime, numValuesPerNode: 2, returnBounds: false });
  const bounded = await raw({ startTime, endTime, returnBounds: true });

  const hot = plain.historyData.dataValues.find(({ value }) => value.value === 170).sourceTimestamp;
  const reqTimes = [new Date(hot.getTime() + 1), new Date(input.outage * 1000)];
  const atTime = await pages(new opcua.ReadAtTimeDetails({ reqTimes, useSimpleBounds: true }));

  const aggregates = {};
  for (const name of ["Average", "TimeAverage", "Minimum", "Maximum", "Count"]) {
    const result = await session.readAggregateValue({ nodeId }, startTime, endTime, opcua.AggregateFunction[name], 0);
    aggregates[name] = result.historyData.dataValues.map(({ value }) => value.value);
  }

  const filter = opcua.constructEventFilter(["ConditionName", "ActiveState.Id"], opcua.ofType("AlarmConditionType"));
  const details = new opcua.ReadEventDetails({ startTime, endTime, filter, numValuesPerNode: 1 });
  const events = await pages(details, "ns=2;s=Transformer");

  await close();
  return {
    plain: plain.historyData.dataValues.map(shown),
    backward: backward.map((page) => page.map(shown)),
    bounded: bounded.flat().map(shown),
    atTime: atTime.flat().map(shown),
    aggregates,
    events: events.flat().map(({ eventFields }) => eventFields.slice(0, 2).map(({ value }) => value)),
  };
});
