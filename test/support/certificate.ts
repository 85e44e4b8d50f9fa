import { generateKeyPairSync, sign, X509Certificate } from 'node:crypto';

const hex = (text: string) => Buffer.from(text, 'hex');

/** One value in ASN.1's DER form. */
function der(tag: number, ...parts: Buffer[]) {
  const body = Buffer.concat(parts);
  const size = body.length;
  const length = size < 128 ? [size] : size < 256 ? [0x81, size] : [0x82, size >> 8, size & 255];
  return Buffer.concat([Buffer.from([tag, ...length]), body]);
}

const sequence = (...parts: Buffer[]) => der(0x30, ...parts);
const COMMON_NAME = hex('0603550403');
const ECDSA_WITH_SHA256 = sequence(hex('06082a8648ce3d040302'));

/** A new self-signed certificate for a host name, and its key, as PEM. Node has no API for this. */
export function selfSignedCertificate(host: string) {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const name = sequence(der(0x31, sequence(COMMON_NAME, der(0x0c, Buffer.from(host)))));
  const validity = sequence(
    der(0x17, Buffer.from('200101000000Z')),
    der(0x18, Buffer.from('99991231235959Z')),
  );
  const key = publicKey.export({ type: 'spki', format: 'der' });
  const content = sequence(der(0x02, hex('01')), ECDSA_WITH_SHA256, name, validity, name, key);
  const signature = der(0x03, hex('00'), sign('sha256', content, privateKey));
  return {
    cert: new X509Certificate(sequence(content, ECDSA_WITH_SHA256, signature)).toString(),
    key: String(privateKey.export({ type: 'pkcs8', format: 'pem' })),
  };
}
