import { useRef, useState, type ComponentProps, type ReactNode, type SubmitEvent } from 'react';
import { useSelector } from 'react-redux';
import type { ApiError } from '../commerce/store-api.ts';
import type { FormFields } from '../store/action.ts';
import { FORM_FIELDS } from '../store/handover.ts';
import type { State } from '../store/state.ts';
import type { Actions } from '../store/store.ts';
import { RuntimeContext, useRequired, WidgetNodeContext } from './contexts.ts';

/** The status of a form's last submission. */
export interface FormStatus {
  pending: boolean;
  succeeded: boolean;
  error: ApiError | null;
  /** With JavaScript off, the values of a failed submission. Use them as the fields' defaults. */
  fields: FormFields;
}

interface FormProps extends Omit<ComponentProps<'form'>, 'action' | 'method' | 'children'> {
  /** The action to run. It must have a `fromForm`. */
  action: keyof Actions;
  /** Distinguishes forms that one widget has for the same action. */
  name?: string;
  /** A path to go to after a success. */
  redirectTo?: string;
  children: ReactNode | ((status: FormStatus) => ReactNode);
}

const IDLE: FormStatus = { pending: false, succeeded: false, error: null, fields: {} };

const ended = (error: ApiError | null, fields: FormFields = {}): FormStatus => ({
  pending: false,
  succeeded: !error,
  error,
  fields,
});

/** Runs an action with its fields: in the browser, or on the server when JavaScript is off. */
export function Form(props: FormProps): ReactNode {
  const { action, name = '', redirectTo, onSubmit, children, ...form } = props;
  const { store, navigate } = useRequired(RuntimeContext);
  const pageUrl = useSelector((state: State) => state.pageRepository.page.url);
  const formId = [useRequired(WidgetNodeContext).id, action, name].join(' ');
  const posted = useSelector((state: State) => state.clientRepository.postedForm);
  const [status, setStatus] = useState(
    posted?.formId === formId ? ended(posted.error, posted.fields) : IDLE,
  );
  const inFlight = useRef(false);

  async function submit(event: SubmitEvent<HTMLFormElement>): Promise<void> {
    onSubmit?.(event);
    if (event.defaultPrevented) return;
    event.preventDefault();
    // A double click sends it once.
    if (inFlight.current) return;

    const element = event.currentTarget;
    const fields = readFields(element, event.nativeEvent.submitter);
    inFlight.current = true;
    setStatus({ ...IDLE, pending: true });
    const { result, location } = await store.actions.submit(action, fields);

    // `redirectTo` may have come from the page's URL, so it can lead only within the shop.
    const next =
      location ?? (redirectTo && /^\/(?![/\\\s])/.test(redirectTo) ? redirectTo : undefined);
    if (result.ok && next) await navigate(next);
    inFlight.current = false;

    if (!result.ok && result.error.errorCode === 'CODE_UNAVAILABLE' && navigator.onLine) {
      return postToServer(element, fields);
    }
    setStatus(ended(result.ok ? null : result.error));
  }

  return (
    <form {...form} method="post" action={pageUrl} onSubmit={(event) => void submit(event)}>
      <input type="hidden" name={FORM_FIELDS.action} value={action} />
      <input type="hidden" name={FORM_FIELDS.formId} value={formId} />
      {redirectTo && <input type="hidden" name={FORM_FIELDS.redirectTo} value={redirectTo} />}
      {typeof children === 'function' ? children(status) : children}
    </form>
  );
}

function readFields(form: HTMLFormElement, submitter: HTMLElement | null): FormFields {
  const entries = [...new FormData(form, submitter)];
  return Object.fromEntries(
    entries.filter((entry): entry is [string, string] => typeof entry[1] === 'string'),
  );
}

/** When a deploy has taken the action's code away, the server can still run it. */
function postToServer(form: HTMLFormElement, fields: FormFields): void {
  form.addEventListener(
    'formdata',
    ({ formData }) => {
      for (const [name, value = ''] of Object.entries(fields)) formData.set(name, value);
    },
    { once: true },
  );
  HTMLFormElement.prototype.submit.call(form);
}
