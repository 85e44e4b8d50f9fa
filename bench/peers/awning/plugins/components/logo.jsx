import { Link } from 'awning';

export default function Logo() {
  return (
    <Link className="logo" href="/">
      Shop
    </Link>
  );
}
