// Carries out the test's orders, one at a time, so that the story can be told in Python.
const { opcua, main, ask, createClient, connect } = require("./connect");
const { ActivateSessionRequest, AnonymousIdentityToken, DeleteNodesRequest } = require("node-opcua-types");

const open = new Map();
const session = (name) => open.get(name).session;

/** node-opcua asks only for what the endpoints offer. This has it believe that its choice is among them. */
async function insistOn(options) {
  const scout = createClient();
  await scout.connect(options.url);
  const [endpoint] = await scout.getEndpoints();
  await scout.disconnect();

  const client = createClient({ ...options, client: { serverCertificate: endpoint.serverCertificate } });
  client._getApplicationUri = () => options.uri; // and not the one in its certificate
  endpoint.securityMode = client.securityMode;
  endpoint.securityPolicyUri = client.securityPolicy;
  try {
    await client.connect(options.url);
    client._serverEndpoints = [endpoint];
    const session = await new Promise((resolve, reject) =>
      client._createSession((error, created) => (error ? reject(error) : resolve(created))),
    );
    await new Promise((resolve, reject) =>
      session.performMessageTransaction(anonymously(client, session), (error) => (error ? reject(error) : resolve())),
    );
    return "Good";
  } finally {
    await client.disconnect();
  }
}

function anonymously(client, session) {
  return new ActivateSessionRequest({
    clientSignature: client.computeClientSignature(client._secureChannel, session.serverCertificate, session.serverNonce),
    userIdentityToken: new AnonymousIdentityToken({ policyId: "anonymous" }),
  });
}

const orders = {
  async endpoints({ url }) {
    const client = createClient();
    await client.connect(url);
    const endpoints = await client.getEndpoints();
    const servers = await client.findServers();
    await client.disconnect();
    return endpoints.map((endpoint) => ({
      url: endpoint.endpointUrl,
      policy: endpoint.securityPolicyUri.split("#")[1],
      mode: opcua.MessageSecurityMode[endpoint.securityMode],
      tokens: endpoint.userIdentityTokens.map((token) => opcua.UserTokenType[token.tokenType]),
      certificate: endpoint.serverCertificate.length > 0,
      found: servers.some((server) => server.applicationUri === endpoint.server.applicationUri),
    }));
  },

  async connect({ name, insist, ...options }) {
    if (insist) return insistOn(options);
    const connection = { ...(await connect(options)), renewals: 0, reconnections: 0 };
    connection.client.on("security_token_renewed", () => connection.renewals++);
    connection.client.on("connection_reestablished", () => connection.reconnections++);
    open.set(name, connection);
    return "Good";
  },

  async close({ name }) {
    await open.get(name).close();
    open.delete(name);
    return "Good";
  },

  async status({ name }) {
    const { session, renewals, reconnections } = open.get(name);
    return { session: session.sessionId.toString(), renewals, reconnections };
  },

  async read({ name, node, attribute = "Value", times = 1 }) {
    const item = { nodeId: node, attributeId: opcua.AttributeIds[attribute] };
    const values = await session(name).read(Array(times).fill(item), 2 ** 31 - 1);
    return { status: values.at(-1).statusCode.name, value: values.at(-1).value.value, count: values.length };
  },

  async write({ name, node, attribute = "Value", type, value }) {
    const item = { nodeId: node, attributeId: opcua.AttributeIds[attribute], value: { value: { dataType: type, value } } };
    return (await session(name).write(item)).name;
  },

  async call({ name, object, method }) {
    return (await session(name).call({ objectId: object, methodId: method, inputArguments: [] })).statusCode.name;
  },

  async deleteNode({ name, node }) {
    const request = new DeleteNodesRequest({ nodesToDelete: [{ nodeId: node, deleteTargetReferences: true }] });
    await new Promise((resolve, reject) =>
      session(name).performMessageTransaction(request, (error) => (error ? reject(error) : resolve())),
    );
    return "Good";
  },
};

main(async () => {
  for (let order = await ask(null); order; ) {
    const outcome = await orders[order.do](order).catch(
      (error) => error.message.match(/Bad[A-Z]\w+/)?.[0] ?? `Error: ${error.message}`,
    );
    order = await ask(outcome);
  }
});
