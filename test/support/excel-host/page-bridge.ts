/** Runs in the page before any script, as the `window.external` that Office.js expects of Excel on Windows. */
export function installBridge(newestMinor: number) {
  const FUNCTION_EVENTS = 33;
  const INVOKE = 1000;
  const list = (...items) => ({ toArray: () => items, dimensions: () => 1 });
  const sets = {
    excelapi: `1.${newestMinor}`,
    sharedruntime: "1.1",
    customfunctions: "1.9",
    customfunctionsruntime: "1.4",
    delayforcelledit: "1.1",
  };
  const context = {
    AppType: 1,
    SolutionRef: "lifeplan",
    AppVersionMajor: 16,
    AppVersionMinor: 1,
    AppUILocale: "en-US",
    AppDataLocale: "en-US",
    DocUrl: "",
    AppCapabilities: 0,
    ActivationMode: 0,
    ControlIntegrationLevel: 0,
    SolutionToken: "",
    HostFullVersion: "16.0.17000.1",
    SupportedMatrix: JSON.stringify(sets),
    Settings: { Read() {} },
  };
  const handlers = {};
  const waiting = new Map();
  let calls = 0;

  window.excelBridge = {
    mostResultBytes: undefined,
    refusedResults: 0,
    ready: () => FUNCTION_EVENTS in handlers,
    call: (name, args) =>
      new Promise((resolve) => {
        waiting.set(++calls, resolve);
        const message = JSON.stringify([calls, name, args, null, 1]);
        handlers[FUNCTION_EVENTS](FUNCTION_EVENTS, list(list(1, INVOKE, "", message, false)));
      }),
  };
  window.external = {
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
    GetLoggingAllowed: () => false,
    GetContext: () => Object.fromEntries(Object.entries(context).map(([name, value]) => [`Get${name}`, () => value])),
    RegisterEvent(id, _target, handler, done) {
      handlers[id] = handler;
      setTimeout(() => done(list(0)));
    },
    Execute(_method, request, done) {
      const [, , , , body, , flags] = request[0];
      const answer = (json) => done(list(0, list(200, list(), json)));
      // A batch that makes a new object is for one of Office's own services, such as the results of functions.
      if (!body.includes('"ObjectPathType":2')) return void window.sendToExcel(body, flags).then(answer);
      if (new Blob([body]).size > window.excelBridge.mostResultBytes) {
        // Office.js tries again and again, and the cells stay at #BUSY!.
        window.excelBridge.refusedResults++;
        const Error = { Code: "RequestPayloadSizeLimitExceeded", Message: "The request is too large." };
        return void setTimeout(() => answer(JSON.stringify({ Error })));
      }
      const Results = [];
      for (const { Id, Name, ArgumentInfo } of JSON.parse(body).Actions) {
        if (Name === "_GetEnabledFeatures") Results.push({ ActionId: Id, Value: [] });
        if (Name !== "SetInvocationArrayResults") continue;
        for (const [call, ...outcome] of ArgumentInfo.Arguments[0]) waiting.get(call)?.(outcome);
      }
      setTimeout(() => answer(JSON.stringify({ Results })));
    },
  };
}
