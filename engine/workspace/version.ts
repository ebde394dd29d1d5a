/** The build replaces this name with the version in package.json. */
declare const M2TS_VERSION: string;

export const version: string = M2TS_VERSION;
