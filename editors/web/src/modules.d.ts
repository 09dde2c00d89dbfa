declare module "*.unimarc" {
  const text: string;
  export default text;
}
