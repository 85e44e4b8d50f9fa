/** A post to it ends a browser's preview. */
export const LEAVE_PREVIEW_PATH = '/design/leave-preview';

// Style attributes, since the CSP allows no style element and the theme is not to change the bar.
const BAR_STYLE =
  'position:fixed;inset:auto 0 16px;z-index:2147483647;width:fit-content;max-width:92vw;' +
  'margin:auto;padding:8px 8px 8px 18px;border-radius:24px;background:#1c1917;color:#fff;' +
  'font:14px/1.3 system-ui,sans-serif;box-shadow:0 4px 16px #0005';
const FORM_STYLE = 'display:flex;align-items:center;gap:14px;margin:0';
const BUTTON_STYLE =
  'flex:none;padding:6px 14px;border:0;border-radius:16px;background:#fff;color:#1c1917;' +
  'font:inherit;cursor:pointer';

/** Tells the holder of a preview link what they see. It is outside the app, so it always stays. */
export const PREVIEW_BAR =
  `<aside aria-label="Preview" lang="en" dir="ltr" style="${BAR_STYLE}">` +
  `<form method="post" action="${LEAVE_PREVIEW_PATH}" style="${FORM_STYLE}">` +
  '<span>This is a preview. Shoppers do not see these changes.</span>' +
  `<button style="${BUTTON_STYLE}">Leave preview</button></form></aside>`;
