// A gateway of node-opcua and modbus-serial, as an integrator would write it:   node gateway.js SITE.json
// One request a device; only changed values are set; a write goes ahead of the next poll and is read back.
const { setTimeout: sleep } = require("node:timers/promises");
const Modbus = require("modbus-serial");
const opcua = require("node-opcua");

const site = require(process.argv[2]);
const { DataType, StatusCodes } = opcua;

class Bus {
  constructor(description, namespace) {
    this.description = description;
    this.master = new Modbus();
    this.turn = Promise.resolve();
    this.devices = Object.entries(description.devices).map(([name, unit]) => {
      const folder = namespace.addObject({ organizedBy: "ObjectsFolder", browseName: name });
      const add = (_, address) => this.addVariable(namespace, folder, name, unit, address);
      return { unit, words: [], variables: Array.from({ length: description.registers }, add) };
    });
  }

  addVariable(namespace, folder, device, unit, address) {
    const variable = namespace.addVariable({
      componentOf: folder,
      browseName: `Value${address}`,
      nodeId: `s=${device}.Value${address}`,
      dataType: "Double",
      minimumSamplingInterval: 0,
    });
    variable.setValueFromSource({ dataType: DataType.Double, value: 0 }, StatusCodes.BadWaitingForInitialData);
    variable.writeValue = (context, written, range, done) => {
      const word = Math.round(written.value.value * 10);
      this.ask(unit, async () => {
        await this.master.writeRegister(address, word);
        return (await this.master.readHoldingRegisters(address, 1)).data[0] === word;
      }).then((held) => done(null, held ? StatusCodes.Good : StatusCodes.BadDeviceFailure), done);
    };
    return variable;
  }

  ask(unit, exchange) {
    const answer = this.turn.then(() => {
      this.master.setID(unit);
      return exchange();
    });
    this.turn = answer.catch(() => {});
    return answer;
  }

  async poll() {
    const { port, baudrate, registers, poll } = this.description;
    await this.master.connectRTUBuffered(port, { baudRate: baudrate, parity: "none", stopBits: 2 });
    this.master.setTimeout(300);
    for (;;) {
      const next = performance.now() + poll * 1000;
      for (const device of this.devices) {
        try {
          const { data } = await this.ask(device.unit, () => this.master.readHoldingRegisters(0, registers));
          const now = new Date();
          data.forEach((word, address) => {
            if (word === device.words[address]) return;
            const value = { dataType: DataType.Double, value: word / 10 };
            device.variables[address].setValueFromSource(value, StatusCodes.Good, now);
          });
          device.words = data;
        } catch (error) {
          console.log(`failed poll: ${error.message}`);
        }
      }
      if (next > performance.now()) await sleep(next - performance.now());
    }
  }
}

async function main() {
  opcua.Subscription.minimumPublishingInterval = 10;
  const server = new opcua.OPCUAServer({
    host: "127.0.0.1",
    hostname: "127.0.0.1",
    port: site.port,
    securityModes: [opcua.MessageSecurityMode.None],
    securityPolicies: [opcua.SecurityPolicy.None],
    maxConnectionsPerEndpoint: 100,
    serverCapabilities: { maxSessions: 100 },
  });
  await server.initialize();
  const namespace = server.engine.addressSpace.registerNamespace("urn:peer");
  const buses = site.buses.map((description) => new Bus(description, namespace));
  await server.start();
  await Promise.all(buses.map((bus) => bus.poll()));
}

main();
