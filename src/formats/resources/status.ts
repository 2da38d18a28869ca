const FORBIDDEN =
  /^(?:deprecated|superseded|forbidden|prohibited|banned|obsolete|rejected|blacklisted|not ?recommended|do ?not ?use)/i;

/** Whether a term's status, such as TBX's `deprecatedTerm-admn-sts`, says that it must not be used. */
export const isForbiddenStatus = (status: string): boolean => FORBIDDEN.test(status);
