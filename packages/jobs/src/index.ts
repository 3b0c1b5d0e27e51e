export { defineJob, type Job } from './job.ts';
export { JobError } from './folder/job-error.ts';
export { retryRejects, type RetryRejectsOptions } from './retry-rejects.ts';
export { runJob, type RunJobOptions } from './run-job.ts';
