import { useEffect, useRef, type ReactNode } from 'react';
import type { FormStatus } from '../../react/form.tsx';

/** A form's status, the words of its button, and those for its success. */
export interface FormEndProps {
  form: FormStatus;
  label: string;
  success?: string;
  /** Shown beside the button, such as a link back. */
  children?: ReactNode;
}

/** The outcome of a `Form`, and its submit button. After a failure it focuses the first error. */
export function FormEnd({
  form: { error, pending, succeeded },
  label,
  success,
  children,
}: FormEndProps): ReactNode {
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (error) button.current?.form?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
  }, [error]);

  return (
    <div className="FormEnd">
      <div role="status">
        {error && <p className="notice notice--error">{error.message}</p>}
        {succeeded && success && <p className="notice">{success}</p>}
      </div>
      <button className="button" ref={button} aria-busy={pending}>
        {label}
      </button>
      {children}
    </div>
  );
}
