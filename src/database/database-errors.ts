/** Another process held the database for longer than we would wait. Nothing was changed. */
export class DatabaseBusyError extends Error {
  override readonly name = 'DatabaseBusyError';

  constructor(options?: ErrorOptions) {
    super('Another process is writing to the database. Try again when it has finished.', options);
  }
}

/** The database server cannot be reached. A write that met this may or may not have happened. */
export class DatabaseUnavailableError extends Error {
  override readonly name = 'DatabaseUnavailableError';
}
