export { Root } from 'awning/plugins/components/meta';

// Every widget hydrates at load, as every component of React Router's page does.
export const CartLink = {};
export const Facets = {};
export const Footer = {};
export const Grid = {};
export const Logo = {};
export const Nav = {};
export const Pager = {};
export const Title = {};
