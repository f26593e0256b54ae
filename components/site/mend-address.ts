// A mail program or a school's system may turn a link's # into %23, which leads here.
export {};

const [, path, fragment] = /^(.*?)%(?:25)?23(.*)$/.exec(location.pathname) ?? [];
if (path) {
  const mended = new URL(location.href);
  mended.pathname = path.replace(/\/?$/, "/");
  mended.hash = fragment!.replace(/%3D/gi, "=").replace(/%26/g, "&").replace(/%25/g, "%");
  location.replace(mended);
}
