// By itself, the pg library reads every sslmode but `disable` as `verify-full`.

/** A URL whose `sslmode`, or else `PGSSLMODE`, means to pg what it means to psql. */
export function withPsqlSslMode(text: string): string {
  const url = new URL(text);
  const query = url.searchParams;
  const mode = query.get('sslmode') ?? process.env.PGSSLMODE;
  const authority = query.get('sslrootcert');

  if (authority === 'system' || (mode === 'verify-ca' && !authority)) {
    query.delete('sslrootcert');
    query.set('sslmode', 'verify-full');
  } else if (mode === 'require' || mode === 'prefer' || mode === 'allow') {
    // pg cannot fall back to a plain connection, so the two weaker modes insist on TLS too.
    query.set('sslmode', 'require');
    query.set('uselibpqcompat', 'true');
  } else if (mode === 'verify-ca') {
    query.set('sslmode', mode);
    query.set('uselibpqcompat', 'true');
  } else {
    return text;
  }
  return url.href;
}

/** What to do about the message of an error that a connection has met. */
export function adviceFor(message: string): string {
  if (message.includes('does not support SSL')) {
    return 'Turn TLS on in the server, or set sslmode=disable in DATABASE_URL.';
  }
  if (/no encryption|SSL off/.test(message)) return 'Set sslmode=require in DATABASE_URL.';
  if (/certificate|altnames|cert's/.test(message)) {
    return (
      "In DATABASE_URL, use the host name that is on the server's certificate, and set " +
      'sslrootcert to the file of its authority. sslmode=require with no sslrootcert encrypts ' +
      'without checking the certificate.'
    );
  }
  return 'Check DATABASE_URL and the server.';
}
