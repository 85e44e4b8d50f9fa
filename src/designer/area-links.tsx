import type { ReactNode } from 'react';
import type { BackendPart } from '../commerce/parts.ts';
import { call } from './api.ts';
import { useEditor } from './editor/use-editor.ts';
import { IconButton } from './parts/icon.tsx';

const AREAS: [name: string, href: string, part?: BackendPart][] = [
  ['Design', '/design'],
  ['Orders', '/design/orders', 'orderDesk'],
  ['Products', '/design/products', 'productDesk'],
];

/** Leads between the Design page and the lists beside it, which are for publishers. */
export function AreaLinks(): ReactNode {
  const { staff, lacks } = useEditor().design;
  const areas = AREAS.filter(([, , part]) => !part || !lacks.includes(part));
  if (staff.role === 'designer' || areas.length === 1) return null;
  return (
    <nav className="areas" aria-label="Areas">
      {areas.map(([name, href]) => (
        <a key={href} href={href} aria-current={href === location.pathname ? 'page' : undefined}>
          {name}
        </a>
      ))}
    </nav>
  );
}

export function SignOutButton(): ReactNode {
  const { saver, design } = useEditor();
  async function signOut(): Promise<void> {
    await saver.flush();
    await call('POST', '/design/sign-out', {});
    location.reload();
  }
  return (
    <IconButton
      icon="leave"
      label={`Sign out ${design.staff.name}`}
      onClick={() => void signOut()}
    />
  );
}
