/** What every tool answers to --list-messages, as NDJSON. The build makes it: see scripts/build/messages.mjs. */
declare module "adapipe:messages" {
  const records: string;
  export default records;
}
