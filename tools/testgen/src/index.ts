export { type DriverOptions, runDriver } from "./running/driver.ts";
