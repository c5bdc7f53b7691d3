CREATE TABLE `stagings` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`touched_at` integer
);
--> statement-breakpoint
CREATE TABLE `access_reviews` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`matrix_id` integer NOT NULL,
	`title` text NOT NULL,
	`version` integer NOT NULL,
	`scope` text NOT NULL,
	`reviewers` text NOT NULL,
	`due` text NOT NULL,
	`repeats_at` integer,
	`is_overdue_announced` integer DEFAULT false NOT NULL,
	`author_id` text,
	`author_name` text NOT NULL,
	`created_at` integer NOT NULL,
	`closed_at` integer,
	`closer_name` text,
	`draft_id` text,
	`staging_id` integer DEFAULT 0 NOT NULL,
	FOREIGN KEY (`matrix_id`) REFERENCES `matrices`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `review_decisions` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`review_id` integer NOT NULL,
	`item_ids` text NOT NULL,
	`decision` text NOT NULL,
	`note` text NOT NULL,
	`author_id` text,
	`author_name` text NOT NULL,
	`created_at` integer NOT NULL,
	FOREIGN KEY (`review_id`) REFERENCES `access_reviews`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `review_decisions_by_review` ON `review_decisions` (`review_id`);--> statement-breakpoint
CREATE TABLE `review_items` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`review_id` integer NOT NULL,
	`kind` text NOT NULL,
	`role` text NOT NULL,
	`role_name` text NOT NULL,
	`subject` text NOT NULL,
	`subject_name` text NOT NULL,
	`detail` text NOT NULL,
	`risk` text,
	FOREIGN KEY (`review_id`) REFERENCES `access_reviews`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `review_items_by_review` ON `review_items` (`review_id`);--> statement-breakpoint
CREATE TABLE `accounts` (
	`id` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`email` text NOT NULL,
	`email_verified` integer NOT NULL,
	`image` text,
	`role` text,
	`disabled_at` integer,
	`created_at` integer NOT NULL,
	`updated_at` integer NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `accounts_email_unique` ON `accounts` (`email`);--> statement-breakpoint
CREATE TABLE `credentials` (
	`id` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`provider_id` text NOT NULL,
	`account_id` text NOT NULL,
	`password` text,
	`access_token` text,
	`refresh_token` text,
	`id_token` text,
	`access_token_expires_at` integer,
	`refresh_token_expires_at` integer,
	`scope` text,
	`created_at` integer NOT NULL,
	`updated_at` integer NOT NULL,
	FOREIGN KEY (`user_id`) REFERENCES `accounts`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `credentials_by_account` ON `credentials` (`user_id`);--> statement-breakpoint
CREATE TABLE `links` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`hash` text NOT NULL,
	`kind` text NOT NULL,
	`email` text NOT NULL,
	`role` text,
	`matrix_id` integer,
	`expires_at` integer NOT NULL,
	`author_id` text,
	`author_name` text NOT NULL,
	`created_at` integer NOT NULL,
	FOREIGN KEY (`matrix_id`) REFERENCES `matrices`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `links_hash_unique` ON `links` (`hash`);--> statement-breakpoint
CREATE TABLE `matrix_roles` (
	`user_id` text NOT NULL,
	`matrix_id` integer NOT NULL,
	`role` text NOT NULL,
	PRIMARY KEY(`user_id`, `matrix_id`),
	FOREIGN KEY (`user_id`) REFERENCES `accounts`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`matrix_id`) REFERENCES `matrices`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `second_factors` (
	`user_id` text PRIMARY KEY NOT NULL,
	`secret` text NOT NULL,
	`last_step` integer,
	`recovery_hashes` text NOT NULL,
	FOREIGN KEY (`user_id`) REFERENCES `accounts`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `sessions` (
	`id` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`token` text NOT NULL,
	`expires_at` integer NOT NULL,
	`ip_address` text,
	`user_agent` text,
	`created_at` integer NOT NULL,
	`updated_at` integer NOT NULL,
	FOREIGN KEY (`user_id`) REFERENCES `accounts`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE UNIQUE INDEX `sessions_token_unique` ON `sessions` (`token`);--> statement-breakpoint
CREATE INDEX `sessions_by_account` ON `sessions` (`user_id`);--> statement-breakpoint
CREATE TABLE `tokens` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`user_id` text NOT NULL,
	`name` text NOT NULL,
	`hash` text NOT NULL,
	`scopes` text NOT NULL,
	`matrix_id` integer,
	`created_at` integer NOT NULL,
	`expires_at` integer NOT NULL,
	`last_used_at` integer,
	FOREIGN KEY (`user_id`) REFERENCES `accounts`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`matrix_id`) REFERENCES `matrices`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `tokens_hash_unique` ON `tokens` (`hash`);--> statement-breakpoint
CREATE TABLE `verifications` (
	`id` text PRIMARY KEY NOT NULL,
	`identifier` text NOT NULL,
	`value` text NOT NULL,
	`expires_at` integer NOT NULL,
	`created_at` integer NOT NULL,
	`updated_at` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `activity` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`at` integer NOT NULL,
	`actor_id` text,
	`actor_name` text NOT NULL,
	`via` text,
	`action` text NOT NULL,
	`matrix_id` integer,
	`details` text NOT NULL,
	`previous_hash` text,
	`hash` text NOT NULL,
	FOREIGN KEY (`matrix_id`) REFERENCES `matrices`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `activity_by_matrix` ON `activity` (`matrix_id`);--> statement-breakpoint
CREATE TABLE `draft_steps` (
	`draft_id` text NOT NULL,
	`revision` integer NOT NULL,
	`id` text NOT NULL,
	`base_version` integer NOT NULL,
	`is_edit` integer NOT NULL,
	`author_id` text,
	`author_name` text NOT NULL,
	`created_at` integer NOT NULL,
	`edits` blob NOT NULL,
	PRIMARY KEY(`draft_id`, `revision`),
	FOREIGN KEY (`draft_id`) REFERENCES `drafts`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `draft_steps_by_id` ON `draft_steps` (`draft_id`,`id`);--> statement-breakpoint
CREATE TABLE `drafts` (
	`id` text PRIMARY KEY NOT NULL,
	`matrix_id` integer NOT NULL,
	`title` text NOT NULL,
	`status` text NOT NULL,
	`base_version` integer NOT NULL,
	`revision` integer NOT NULL,
	`edited_revision` integer DEFAULT 0 NOT NULL,
	`approvals_needed` integer NOT NULL,
	`reason` text DEFAULT '' NOT NULL,
	`review_requested_at` integer,
	`published_version` integer,
	`author_id` text,
	`author_name` text NOT NULL,
	`created_at` integer NOT NULL,
	`updated_at` integer NOT NULL,
	FOREIGN KEY (`matrix_id`) REFERENCES `matrices`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `drafts_by_matrix` ON `drafts` (`matrix_id`,`status`);--> statement-breakpoint
CREATE TABLE `follow_ups` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`matrix_id` integer NOT NULL,
	`kind` text NOT NULL,
	`environment` text,
	`from_version` integer NOT NULL,
	`to_version` integer NOT NULL,
	`reason` text NOT NULL,
	`editors` text NOT NULL,
	`author_id` text,
	`author_name` text NOT NULL,
	`created_at` integer NOT NULL,
	`review` text,
	FOREIGN KEY (`matrix_id`) REFERENCES `matrices`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `remarks` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`draft_id` text NOT NULL,
	`kind` text NOT NULL,
	`text` text NOT NULL,
	`cell` text,
	`revision` integer NOT NULL,
	`seen` text,
	`author_id` text,
	`author_name` text NOT NULL,
	`created_at` integer NOT NULL,
	FOREIGN KEY (`draft_id`) REFERENCES `drafts`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `remarks_by_draft` ON `remarks` (`draft_id`);--> statement-breakpoint
CREATE TABLE `audit_reports` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`matrix_id` integer NOT NULL,
	`name` text NOT NULL,
	`route_count` integer NOT NULL,
	`finding_count` integer NOT NULL,
	`report` blob NOT NULL,
	`author_id` text,
	`author_name` text NOT NULL,
	`created_at` integer NOT NULL,
	FOREIGN KEY (`matrix_id`) REFERENCES `matrices`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `audit_reports_by_matrix` ON `audit_reports` (`matrix_id`);--> statement-breakpoint
CREATE TABLE `deployments` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`environment_id` integer NOT NULL,
	`from_version` integer,
	`to_version` integer NOT NULL,
	`after_moves` integer NOT NULL,
	`reason` text NOT NULL,
	`status` text NOT NULL,
	`held_because` text,
	`starts_at` integer,
	`ends_at` integer,
	`time_zone` text,
	`token_id` integer,
	`author_id` text,
	`author_name` text NOT NULL,
	`created_at` integer NOT NULL,
	`settled_at` integer,
	FOREIGN KEY (`environment_id`) REFERENCES `environments`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `deployments_by_status` ON `deployments` (`status`);--> statement-breakpoint
CREATE INDEX `deployments_by_environment` ON `deployments` (`environment_id`);--> statement-breakpoint
CREATE TABLE `environments` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`matrix_id` integer NOT NULL,
	`name` text NOT NULL,
	`version` integer,
	`moves` integer DEFAULT 0 NOT NULL,
	`is_removed` integer DEFAULT false NOT NULL,
	FOREIGN KEY (`matrix_id`) REFERENCES `matrices`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `environments_by_name` ON `environments` (`matrix_id`,`name`);--> statement-breakpoint
CREATE TABLE `dismissals` (
	`matrix_id` integer NOT NULL,
	`finding_id` text NOT NULL,
	`reason` text NOT NULL,
	`author_id` text,
	`author_name` text NOT NULL,
	`created_at` integer NOT NULL,
	PRIMARY KEY(`matrix_id`, `finding_id`),
	FOREIGN KEY (`matrix_id`) REFERENCES `matrices`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `matrices` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`slug` text NOT NULL,
	`name` text NOT NULL,
	`newest_version` integer NOT NULL,
	`approvals_needed` integer DEFAULT 0 NOT NULL,
	`usage_days` integer DEFAULT 180 NOT NULL,
	`members_since` integer,
	`members_changed_at` integer,
	`import_mapping` text
);
--> statement-breakpoint
CREATE UNIQUE INDEX `matrices_slug_unique` ON `matrices` (`slug`);--> statement-breakpoint
CREATE TABLE `versions` (
	`matrix_id` integer NOT NULL,
	`number` integer NOT NULL,
	`title` text NOT NULL,
	`reason` text NOT NULL,
	`author_id` text,
	`author_name` text NOT NULL,
	`created_at` integer NOT NULL,
	`content_hash` text NOT NULL,
	`hash` text NOT NULL,
	`previous_hash` text,
	`role_count` integer NOT NULL,
	`resource_count` integer NOT NULL,
	`cells_changed` integer NOT NULL,
	`members_losing` integer NOT NULL,
	`members_gaining` integer NOT NULL,
	`provenance` text NOT NULL,
	`edits` blob NOT NULL,
	`snapshot` blob,
	PRIMARY KEY(`matrix_id`, `number`),
	FOREIGN KEY (`matrix_id`) REFERENCES `matrices`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `member_revisions` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`matrix_id` integer NOT NULL,
	`at` integer,
	FOREIGN KEY (`matrix_id`) REFERENCES `matrices`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `member_revisions_by_matrix` ON `member_revisions` (`matrix_id`);--> statement-breakpoint
CREATE TABLE `members` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`matrix_id` integer NOT NULL,
	`member_id` text NOT NULL,
	`name` text,
	`email` text,
	`search_text` text NOT NULL,
	`role_set_id` integer NOT NULL,
	`since` integer NOT NULL,
	`until` integer,
	FOREIGN KEY (`matrix_id`) REFERENCES `matrices`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`role_set_id`) REFERENCES `role_sets`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `members_by_id` ON `members` (`matrix_id`,`member_id`);--> statement-breakpoint
CREATE INDEX `members_by_name` ON `members` (`matrix_id`,`search_text`,`role_set_id`,`since`,`until`);--> statement-breakpoint
CREATE TABLE `role_sets` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`matrix_id` integer NOT NULL,
	`roles` text NOT NULL,
	FOREIGN KEY (`matrix_id`) REFERENCES `matrices`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `role_sets_by_roles` ON `role_sets` (`matrix_id`,`roles`);--> statement-breakpoint
CREATE TABLE `outbox` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`message_id` text NOT NULL,
	`webhook_id` integer,
	`recipient` text NOT NULL,
	`subject` text NOT NULL,
	`body` text NOT NULL,
	`status` text DEFAULT 'pending' NOT NULL,
	`attempts` text DEFAULT '[]' NOT NULL,
	`created_at` integer NOT NULL,
	`due_at` integer NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `outbox_message_id_unique` ON `outbox` (`message_id`);--> statement-breakpoint
CREATE INDEX `outbox_due` ON `outbox` (`status`,`webhook_id`,`due_at`);--> statement-breakpoint
CREATE TABLE `webhooks` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`url` text NOT NULL,
	`format` text NOT NULL,
	`secret` text NOT NULL,
	`events` text NOT NULL,
	`matrix_id` integer,
	FOREIGN KEY (`matrix_id`) REFERENCES `matrices`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `settings` (
	`key` text PRIMARY KEY NOT NULL,
	`value` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `usage` (
	`matrix_id` integer NOT NULL,
	`day` text NOT NULL,
	`permission` text NOT NULL,
	`person` text NOT NULL,
	`roles` text NOT NULL,
	`allowed` integer NOT NULL,
	`staging_id` integer DEFAULT 0 NOT NULL,
	`total` integer NOT NULL,
	`first_at` integer NOT NULL,
	`last_at` integer NOT NULL,
	PRIMARY KEY(`matrix_id`, `day`, `permission`, `person`, `roles`, `allowed`, `staging_id`),
	FOREIGN KEY (`matrix_id`) REFERENCES `matrices`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `usage_by_permission` ON `usage` (`matrix_id`,`permission`,`day`);--> statement-breakpoint
CREATE TABLE `usage_loads` (
	`matrix_id` integer NOT NULL,
	`hash` text NOT NULL,
	`source` text NOT NULL,
	`counted` integer NOT NULL,
	`bad` integer NOT NULL,
	`author_id` text,
	`author_name` text NOT NULL,
	`created_at` integer NOT NULL,
	PRIMARY KEY(`matrix_id`, `hash`),
	FOREIGN KEY (`matrix_id`) REFERENCES `matrices`(`id`) ON UPDATE no action ON DELETE no action
);
