/**
 * Threads that share a fit run these loops on one memory. Each adds this to the address of any scratch space that they
 * would otherwise share. It is 0 on the fit's own thread.
 */
export let ownPage: usize = 0;

export function usePage(page: usize): void {
  ownPage = page;
}
