import type { SharedName } from './jest/shared-resources.ts';

/** The URL or the folder of something that all test files share. The first to ask has it started. */
export async function shared(name: SharedName): Promise<string> {
  const response = await fetch(`${process.env.AWNING_TEST_RESOURCES}/${name}`);
  const text = await response.text();
  if (!response.ok) throw new Error(`The shared ${name} did not start. ${text}`);
  return text;
}
