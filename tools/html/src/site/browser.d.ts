/** What the build makes of tools/html/browser. */
declare module "adapipe:browser" {
  export const script: string;
  export const styles: string;
}
