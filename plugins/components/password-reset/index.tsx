import { connect, Form, getPage, Link, type WidgetProps } from 'awning';
import { FormEnd, TextField } from 'awning/ui';
import type meta from './meta';

/** Asks for a link by e-mail or, opened by that link, for the new password. */
function PasswordReset({
  token,
  ...texts
}: WidgetProps<typeof meta> & { token: string | undefined }) {
  return (
    <Form
      className="fields fields--alone"
      action={token ? 'resetPassword' : 'requestPasswordReset'}
      key={token}
    >
      {(form) => (
        <>
          <h1>{texts.headingReset}</h1>
          {token ? (
            <>
              <input type="hidden" name="token" value={token} />
              <TextField form={form} credential="new-password" label={texts.labelNewPassword} />
            </>
          ) : (
            <TextField form={form} credential="username" label={texts.labelEmail} />
          )}
          <FormEnd
            form={form}
            label={token ? texts.labelSave : texts.labelSend}
            success={token ? texts.textChanged : texts.textSent}
          >
            <Link href="/login">{texts.labelSignIn}</Link>
          </FormEnd>
        </>
      )}
    </Form>
  );
}

export default connect((state) => ({ token: getPage(state).query.token }))(PasswordReset);
