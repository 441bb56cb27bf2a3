BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('f4a9b2c7d1e6');
CREATE TABLE "assessments" (
	assessment_id VARCHAR(50) NOT NULL, 
	trace_id VARCHAR(50) NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	assessment_type VARCHAR(20) NOT NULL, 
	value TEXT NOT NULL, 
	error TEXT, 
	created_timestamp BIGINT NOT NULL, 
	last_updated_timestamp BIGINT NOT NULL, 
	source_type VARCHAR(50) NOT NULL, 
	source_id VARCHAR(250), 
	run_id VARCHAR(32), 
	span_id VARCHAR(50), 
	rationale TEXT, 
	overrides VARCHAR(50), 
	valid BOOLEAN NOT NULL, 
	assessment_metadata TEXT, 
	experiment_id INTEGER, 
	trace_timestamp_ms BIGINT, 
	aggregate_value FLOAT, 
	is_numeric_value BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT assessments_pk PRIMARY KEY (assessment_id), 
	CONSTRAINT fk_assessments_trace_id FOREIGN KEY(trace_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE budget_policies (
	budget_policy_id VARCHAR(36) NOT NULL, 
	budget_unit VARCHAR(32) NOT NULL, 
	budget_amount FLOAT NOT NULL, 
	duration_unit VARCHAR(32) NOT NULL, 
	duration_value INTEGER NOT NULL, 
	target_scope VARCHAR(32) NOT NULL, 
	budget_action VARCHAR(32) NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, target_value VARCHAR(255), 
	CONSTRAINT budget_policies_pk PRIMARY KEY (budget_policy_id)
);
CREATE TABLE "datasets" (
	dataset_uuid VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(500) NOT NULL, 
	digest VARCHAR(36) NOT NULL, 
	dataset_source_type VARCHAR(36) NOT NULL, 
	dataset_source TEXT NOT NULL, 
	dataset_schema TEXT, 
	dataset_profile TEXT, 
	CONSTRAINT dataset_pk PRIMARY KEY (experiment_id, name, digest), 
	CONSTRAINT fk_datasets_experiment_id_experiments FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE endpoint_bindings (
	endpoint_id VARCHAR(36) NOT NULL, 
	resource_type VARCHAR(50) NOT NULL, 
	resource_id VARCHAR(255) NOT NULL, 
	created_at BIGINT NOT NULL, 
	created_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), display_name VARCHAR(255), 
	CONSTRAINT endpoint_bindings_pk PRIMARY KEY (endpoint_id, resource_type, resource_id), 
	CONSTRAINT fk_endpoint_bindings_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE
);
CREATE TABLE endpoint_model_mappings (
	mapping_id VARCHAR(36) NOT NULL, 
	endpoint_id VARCHAR(36) NOT NULL, 
	model_definition_id VARCHAR(36) NOT NULL, 
	weight FLOAT NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, linkage_type VARCHAR(64) DEFAULT 'PRIMARY' NOT NULL, fallback_order INTEGER, 
	CONSTRAINT endpoint_model_mappings_pk PRIMARY KEY (mapping_id), 
	CONSTRAINT fk_endpoint_model_mappings_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE, 
	CONSTRAINT fk_endpoint_model_mappings_model_definition_id FOREIGN KEY(model_definition_id) REFERENCES model_definitions (model_definition_id)
);
CREATE TABLE endpoint_tags (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	endpoint_id VARCHAR(36) NOT NULL, 
	CONSTRAINT endpoint_tag_pk PRIMARY KEY ("key", endpoint_id), 
	CONSTRAINT fk_endpoint_tags_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE
);
CREATE TABLE "endpoints" (
	endpoint_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255), 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	routing_strategy VARCHAR(64), 
	fallback_config_json TEXT, 
	experiment_id INTEGER, 
	usage_tracking BOOLEAN DEFAULT '0' NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT endpoints_pk PRIMARY KEY (endpoint_id), 
	CONSTRAINT fk_endpoints_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE SET NULL, 
	CONSTRAINT uq_endpoints_workspace_name UNIQUE (workspace, name)
);
CREATE TABLE entity_associations (
	association_id VARCHAR(36) NOT NULL, 
	source_type VARCHAR(36) NOT NULL, 
	source_id VARCHAR(36) NOT NULL, 
	destination_type VARCHAR(36) NOT NULL, 
	destination_id VARCHAR(36) NOT NULL, 
	created_time BIGINT, 
	CONSTRAINT entity_associations_pk PRIMARY KEY (source_type, source_id, destination_type, destination_id)
);
CREATE TABLE "evaluation_dataset_records" (
	dataset_record_id VARCHAR(36) NOT NULL, 
	dataset_id VARCHAR(36) NOT NULL, 
	inputs JSON NOT NULL, 
	expectations JSON, 
	tags JSON, 
	source JSON, 
	source_id VARCHAR(36), 
	source_type VARCHAR(255), 
	created_time BIGINT, 
	last_update_time BIGINT, 
	created_by VARCHAR(255), 
	last_updated_by VARCHAR(255), 
	input_hash VARCHAR(64) NOT NULL, outputs JSON, 
	CONSTRAINT evaluation_dataset_records_pk PRIMARY KEY (dataset_record_id), 
	CONSTRAINT fk_evaluation_dataset_records_dataset_id FOREIGN KEY(dataset_id) REFERENCES evaluation_datasets (dataset_id) ON DELETE CASCADE, 
	CONSTRAINT unique_dataset_input UNIQUE (dataset_id, input_hash)
);
CREATE TABLE evaluation_dataset_tags (
	dataset_id VARCHAR(36) NOT NULL, 
	"key" VARCHAR(255) NOT NULL, 
	value VARCHAR(5000), 
	CONSTRAINT evaluation_dataset_tags_pk PRIMARY KEY (dataset_id, "key"), 
	CONSTRAINT fk_evaluation_dataset_tags_dataset_id FOREIGN KEY(dataset_id) REFERENCES evaluation_datasets (dataset_id) ON DELETE CASCADE
);
CREATE TABLE "evaluation_datasets" (
	dataset_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	schema TEXT, 
	profile TEXT, 
	digest VARCHAR(64), 
	created_time BIGINT, 
	last_update_time BIGINT, 
	created_by VARCHAR(255), 
	last_updated_by VARCHAR(255), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT evaluation_datasets_pk PRIMARY KEY (dataset_id)
);
CREATE TABLE "experiment_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	experiment_id INTEGER NOT NULL, 
	CONSTRAINT experiment_tag_pk PRIMARY KEY ("key", experiment_id), 
	FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id)
);
INSERT INTO "experiment_tags" VALUES('mlflow.experimentKind','custom_model_development',1);
INSERT INTO "experiment_tags" VALUES('mlflow.note.content','The clustering of delays, which the next-event and forecast models share.',1);
INSERT INTO "experiment_tags" VALUES('mlflow.experimentKind','custom_model_development',2);
INSERT INTO "experiment_tags" VALUES('mlflow.note.content','Ways to group non-daily trains into daily paths.',2);
INSERT INTO "experiment_tags" VALUES('mlflow.experimentKind','custom_model_development',3);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.errors','{"selectedColumns": ["metrics.`mad`", "metrics.`gain`", "metrics.`rmse`", "params.`test_first_day`", "params.`test_last_day`", "tags.`role`", "tags.`decision`"]}',3);
INSERT INTO "experiment_tags" VALUES('mlflow.note.content','The delay at each train''s next event, beside simple rules. `mad` chooses the champion, and `gain` is the share by which it is under the best simple rule''s on the same test days. Errors are in seconds, and rise on bad days.',3);
INSERT INTO "experiment_tags" VALUES('mlflow.experimentKind','custom_model_development',4);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.errors','{"selectedColumns": ["metrics.`mad`", "metrics.`gain`", "metrics.`rmse`", "params.`test_first_day`", "params.`test_last_day`", "tags.`role`", "tags.`decision`"]}',4);
INSERT INTO "experiment_tags" VALUES('mlflow.note.content','The rest of each running train''s journey, beside simple rules. `mad` chooses the champion, and `gain` is the share by which it is under the best simple rule''s on the same test days. Errors are in seconds, and rise on bad days.',4);
INSERT INTO "experiment_tags" VALUES('mlflow.experimentKind','custom_model_development',5);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.errors','{"selectedColumns": ["metrics.`pinball`", "metrics.`gain`", "metrics.`mad`", "metrics.`rmse`", "params.`test_first_day`", "params.`test_last_day`", "tags.`role`", "tags.`decision`"]}',5);
INSERT INTO "experiment_tags" VALUES('mlflow.note.content','Each train''s delay quantiles at its destination, by rival models and simple rules. `pinball` chooses the champion, and `gain` is the share by which it is under the best simple rule''s on the same test days. Errors are in seconds, and rise on bad days.',5);
INSERT INTO "experiment_tags" VALUES('mlflow.experimentKind','custom_model_development',6);
INSERT INTO "experiment_tags" VALUES('mlflow.note.content','The regressions behind the ranking of mitigation measures.',6);
INSERT INTO "experiment_tags" VALUES('mlflow.experimentKind','custom_model_development',7);
INSERT INTO "experiment_tags" VALUES('mlflow.note.content','How much delay is traced to other trains, and how much of that is beyond chance.',7);
INSERT INTO "experiment_tags" VALUES('mlflow.experimentKind','custom_model_development',8);
INSERT INTO "experiment_tags" VALUES('mlflow.note.content','Each night''s punctuality, with its report as an artifact.',8);
CREATE TABLE "experiments" (
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	artifact_location VARCHAR(256), 
	lifecycle_stage VARCHAR(32), 
	creation_time BIGINT, 
	last_update_time BIGINT, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT experiment_pk PRIMARY KEY (experiment_id), 
	CONSTRAINT experiments_lifecycle_stage CHECK (lifecycle_stage IN ('active', 'deleted')), 
	CONSTRAINT uq_experiments_workspace_name UNIQUE (workspace, name)
);
INSERT INTO "experiments" VALUES(0,'Default','file://@HOME@/mlruns/0','active',1797826605993,1797826605993,'default');
INSERT INTO "experiments" VALUES(1,'delay-types','file://@HOME@/mlruns/delay-types','active',1797826606111,1797826606111,'default');
INSERT INTO "experiments" VALUES(2,'dailyize','file://@HOME@/mlruns/dailyize','active',1797826606131,1797826606131,'default');
INSERT INTO "experiments" VALUES(3,'next-event','file://@HOME@/mlruns/next-event','active',1797826610720,1797826610720,'default');
INSERT INTO "experiments" VALUES(4,'forecast','file://@HOME@/mlruns/forecast','active',1797826619365,1797826619365,'default');
INSERT INTO "experiments" VALUES(5,'risk','file://@HOME@/mlruns/risk','active',1797826626487,1797826626487,'default');
INSERT INTO "experiments" VALUES(6,'policies','file://@HOME@/mlruns/policies','active',1797826630096,1797826630096,'default');
INSERT INTO "experiments" VALUES(7,'explain','file://@HOME@/mlruns/explain','active',1797826632247,1797826632247,'default');
INSERT INTO "experiments" VALUES(8,'nightly','file://@HOME@/mlruns/nightly','active',1797826637024,1797826637024,'default');
CREATE TABLE guardrail_configs (
	endpoint_id VARCHAR(36) NOT NULL, 
	guardrail_id VARCHAR(36) NOT NULL, 
	execution_order INTEGER, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT guardrail_configs_pk PRIMARY KEY (endpoint_id, guardrail_id), 
	CONSTRAINT fk_guardrail_configs_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE, 
	CONSTRAINT fk_guardrail_configs_guardrail_id FOREIGN KEY(guardrail_id) REFERENCES guardrails (guardrail_id) ON DELETE CASCADE
);
CREATE TABLE guardrails (
	guardrail_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL, 
	scorer_version INTEGER NOT NULL, 
	stage VARCHAR(32) NOT NULL, 
	action VARCHAR(32) NOT NULL, 
	action_endpoint_id VARCHAR(36), 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT guardrails_pk PRIMARY KEY (guardrail_id), 
	CONSTRAINT fk_guardrails_scorer_version FOREIGN KEY(scorer_id, scorer_version) REFERENCES scorer_versions (scorer_id, scorer_version), 
	CONSTRAINT fk_guardrails_action_endpoint_id FOREIGN KEY(action_endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE SET NULL
);
CREATE TABLE input_tags (
	input_uuid VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	value VARCHAR(500) NOT NULL, 
	CONSTRAINT input_tags_pk PRIMARY KEY (input_uuid, name)
);
CREATE TABLE inputs (
	input_uuid VARCHAR(36) NOT NULL, 
	source_type VARCHAR(36) NOT NULL, 
	source_id VARCHAR(36) NOT NULL, 
	destination_type VARCHAR(36) NOT NULL, 
	destination_id VARCHAR(36) NOT NULL, step BIGINT DEFAULT '0' NOT NULL, 
	CONSTRAINT inputs_pk PRIMARY KEY (source_type, source_id, destination_type, destination_id)
);
CREATE TABLE issue_categories (
	issue_id VARCHAR(36) NOT NULL, 
	category_hash VARCHAR(64) NOT NULL, 
	category TEXT NOT NULL, 
	CONSTRAINT issue_categories_pk PRIMARY KEY (issue_id, category_hash), 
	CONSTRAINT fk_issue_categories_issue_id FOREIGN KEY(issue_id) REFERENCES issues (issue_id) ON DELETE CASCADE
);
CREATE TABLE issues (
	issue_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	description TEXT NOT NULL, 
	status VARCHAR(50) NOT NULL, 
	severity VARCHAR(50), 
	root_causes TEXT, 
	source_run_id VARCHAR(32), 
	categories TEXT, 
	created_timestamp BIGINT NOT NULL, 
	last_updated_timestamp BIGINT NOT NULL, 
	created_by VARCHAR(255), last_seen_timestamp BIGINT, last_updated_by VARCHAR(255), metadata TEXT, 
	CONSTRAINT issues_pk PRIMARY KEY (issue_id), 
	CONSTRAINT fk_issues_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE, 
	CONSTRAINT fk_issues_source_run_id FOREIGN KEY(source_run_id) REFERENCES runs (run_uuid) ON DELETE SET NULL
);
CREATE TABLE job_locks (
	lock_key VARCHAR(255) NOT NULL, 
	job_id VARCHAR(36) NOT NULL, 
	acquired_at BIGINT NOT NULL, 
	CONSTRAINT job_locks_pk PRIMARY KEY (lock_key), 
	CONSTRAINT fk_job_locks_job_id FOREIGN KEY(job_id) REFERENCES jobs (id) ON DELETE CASCADE
);
CREATE TABLE "jobs" (
	id VARCHAR(36) NOT NULL, 
	creation_time BIGINT NOT NULL, 
	job_name VARCHAR(500) NOT NULL, 
	params TEXT NOT NULL, 
	timeout FLOAT, 
	status INTEGER NOT NULL, 
	result TEXT, 
	retry_count INTEGER NOT NULL, 
	last_update_time BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, status_details JSON, creator VARCHAR(255), executor_backend VARCHAR(255), lease_expires_at BIGINT, status_message TEXT, progress JSON, progress_updated_at BIGINT, token_hash VARCHAR(64), scoped_permissions JSON, next_attempt_at BIGINT, 
	CONSTRAINT jobs_pk PRIMARY KEY (id)
);
CREATE TABLE label_schemas (
	schema_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	type VARCHAR(16) NOT NULL, 
	instruction TEXT, 
	enable_comment BOOLEAN DEFAULT '0' NOT NULL, 
	input_type VARCHAR(32) NOT NULL, 
	input_config TEXT NOT NULL, 
	created_by VARCHAR(255), 
	created_time BIGINT NOT NULL, 
	last_update_time BIGINT NOT NULL, 
	is_default BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT label_schemas_pk PRIMARY KEY (schema_id), 
	CONSTRAINT fk_label_schemas_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE, 
	CONSTRAINT uq_label_schemas_exp_name UNIQUE (experiment_id, name)
);
CREATE TABLE "latest_metrics" (
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT NOT NULL, 
	timestamp BIGINT, 
	step BIGINT NOT NULL, 
	is_nan BOOLEAN NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL, 
	CONSTRAINT latest_metric_pk PRIMARY KEY ("key", run_uuid), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid), 
	CHECK (is_nan IN (0, 1))
);
INSERT INTO "latest_metrics" VALUES('trains',20.0,1797826606196,0,0,'2bf92223be714188be79d5138a51ed75');
INSERT INTO "latest_metrics" VALUES('took_s',3.10509406999699422158e-01,1797826606196,0,0,'2bf92223be714188be79d5138a51ed75');
INSERT INTO "latest_metrics" VALUES('clustered_trains',15.0,1797826606196,0,0,'2bf92223be714188be79d5138a51ed75');
INSERT INTO "latest_metrics" VALUES('clusters',6.0,1797826606196,0,0,'2bf92223be714188be79d5138a51ed75');
INSERT INTO "latest_metrics" VALUES('largest_cluster',3.0,1797826606196,0,0,'2bf92223be714188be79d5138a51ed75');
INSERT INTO "latest_metrics" VALUES('conflicting_clusters',0.0,1797826606196,0,0,'2bf92223be714188be79d5138a51ed75');
INSERT INTO "latest_metrics" VALUES('conflict_free_clusters',6.0,1797826606196,0,0,'2bf92223be714188be79d5138a51ed75');
INSERT INTO "latest_metrics" VALUES('conflict_free_trains',15.0,1797826606196,0,0,'2bf92223be714188be79d5138a51ed75');
INSERT INTO "latest_metrics" VALUES('paths_saved',9.0,1797826606196,0,0,'2bf92223be714188be79d5138a51ed75');
INSERT INTO "latest_metrics" VALUES('clusters',2.0,1797826606201,0,0,'3efe9c3b14234bc8a8dcbe531f9dd1fc');
INSERT INTO "latest_metrics" VALUES('types',2.0,1797826606201,0,0,'3efe9c3b14234bc8a8dcbe531f9dd1fc');
INSERT INTO "latest_metrics" VALUES('noise_share',3.08641975308642235731e-02,1797826606201,0,0,'3efe9c3b14234bc8a8dcbe531f9dd1fc');
INSERT INTO "latest_metrics" VALUES('silhouette',0.618049948062693,1797826606201,0,0,'3efe9c3b14234bc8a8dcbe531f9dd1fc');
INSERT INTO "latest_metrics" VALUES('calinski_harabasz',7.09694142546097282318e+02,1797826606201,0,0,'3efe9c3b14234bc8a8dcbe531f9dd1fc');
INSERT INTO "latest_metrics" VALUES('davies_bouldin',4.92073673399468503042e-01,1797826606201,0,0,'3efe9c3b14234bc8a8dcbe531f9dd1fc');
INSERT INTO "latest_metrics" VALUES('balance',0.464944416587755,1797826606201,0,0,'3efe9c3b14234bc8a8dcbe531f9dd1fc');
INSERT INTO "latest_metrics" VALUES('loss',2.28389817209445400436e+00,1797826606201,0,0,'3efe9c3b14234bc8a8dcbe531f9dd1fc');
INSERT INTO "latest_metrics" VALUES('clusters',2.0,1797826606253,0,0,'d8b872b70a2246c680d7e95e8340a6c1');
INSERT INTO "latest_metrics" VALUES('types',2.0,1797826606253,0,0,'d8b872b70a2246c680d7e95e8340a6c1');
INSERT INTO "latest_metrics" VALUES('noise_share',3.08641975308642235731e-02,1797826606253,0,0,'d8b872b70a2246c680d7e95e8340a6c1');
INSERT INTO "latest_metrics" VALUES('silhouette',0.618049948062693,1797826606253,0,0,'d8b872b70a2246c680d7e95e8340a6c1');
INSERT INTO "latest_metrics" VALUES('calinski_harabasz',7.09694142546097282318e+02,1797826606253,0,0,'d8b872b70a2246c680d7e95e8340a6c1');
INSERT INTO "latest_metrics" VALUES('davies_bouldin',4.92073673399468503042e-01,1797826606253,0,0,'d8b872b70a2246c680d7e95e8340a6c1');
INSERT INTO "latest_metrics" VALUES('balance',0.464944416587755,1797826606253,0,0,'d8b872b70a2246c680d7e95e8340a6c1');
INSERT INTO "latest_metrics" VALUES('loss',2.28389817209445400436e+00,1797826606253,0,0,'d8b872b70a2246c680d7e95e8340a6c1');
INSERT INTO "latest_metrics" VALUES('clusters',2.0,1797826606304,0,0,'de65aced1dbf463493f6e80398ddc6f1');
INSERT INTO "latest_metrics" VALUES('types',2.0,1797826606304,0,0,'de65aced1dbf463493f6e80398ddc6f1');
INSERT INTO "latest_metrics" VALUES('noise_share',3.08641975308643345954e-03,1797826606304,0,0,'de65aced1dbf463493f6e80398ddc6f1');
INSERT INTO "latest_metrics" VALUES('silhouette',5.97978966527975441813e-01,1797826606304,0,0,'de65aced1dbf463493f6e80398ddc6f1');
INSERT INTO "latest_metrics" VALUES('calinski_harabasz',580.280169630338,1797826606304,0,0,'de65aced1dbf463493f6e80398ddc6f1');
INSERT INTO "latest_metrics" VALUES('davies_bouldin',5.44437892393052624839e-01,1797826606304,0,0,'de65aced1dbf463493f6e80398ddc6f1');
INSERT INTO "latest_metrics" VALUES('balance',4.85460760745913377789e-01,1797826606304,0,0,'de65aced1dbf463493f6e80398ddc6f1');
INSERT INTO "latest_metrics" VALUES('loss',2.28964483751928771226e+00,1797826606304,0,0,'de65aced1dbf463493f6e80398ddc6f1');
INSERT INTO "latest_metrics" VALUES('trains',20.0,1797826606416,0,0,'6b64b0ca005c4908b12b86684931e848');
INSERT INTO "latest_metrics" VALUES('took_s',2.22164784000597137492e-01,1797826606416,0,0,'6b64b0ca005c4908b12b86684931e848');
INSERT INTO "latest_metrics" VALUES('clustered_trains',15.0,1797826606416,0,0,'6b64b0ca005c4908b12b86684931e848');
INSERT INTO "latest_metrics" VALUES('clusters',6.0,1797826606416,0,0,'6b64b0ca005c4908b12b86684931e848');
INSERT INTO "latest_metrics" VALUES('largest_cluster',3.0,1797826606416,0,0,'6b64b0ca005c4908b12b86684931e848');
INSERT INTO "latest_metrics" VALUES('conflicting_clusters',0.0,1797826606416,0,0,'6b64b0ca005c4908b12b86684931e848');
INSERT INTO "latest_metrics" VALUES('conflict_free_clusters',6.0,1797826606416,0,0,'6b64b0ca005c4908b12b86684931e848');
INSERT INTO "latest_metrics" VALUES('conflict_free_trains',15.0,1797826606416,0,0,'6b64b0ca005c4908b12b86684931e848');
INSERT INTO "latest_metrics" VALUES('paths_saved',9.0,1797826606416,0,0,'6b64b0ca005c4908b12b86684931e848');
INSERT INTO "latest_metrics" VALUES('loss',-9.0,1797826606832,0,0,'975aecc4fe484e37b36d056d985c08c8');
INSERT INTO "latest_metrics" VALUES('clustered_trains',15.0,1797826606832,0,0,'975aecc4fe484e37b36d056d985c08c8');
INSERT INTO "latest_metrics" VALUES('clusters',6.0,1797826606832,0,0,'975aecc4fe484e37b36d056d985c08c8');
INSERT INTO "latest_metrics" VALUES('largest_cluster',3.0,1797826606832,0,0,'975aecc4fe484e37b36d056d985c08c8');
INSERT INTO "latest_metrics" VALUES('conflicting_clusters',0.0,1797826606832,0,0,'975aecc4fe484e37b36d056d985c08c8');
INSERT INTO "latest_metrics" VALUES('conflict_free_clusters',6.0,1797826606832,0,0,'975aecc4fe484e37b36d056d985c08c8');
INSERT INTO "latest_metrics" VALUES('conflict_free_trains',15.0,1797826606832,0,0,'975aecc4fe484e37b36d056d985c08c8');
INSERT INTO "latest_metrics" VALUES('paths_saved',9.0,1797826606832,0,0,'975aecc4fe484e37b36d056d985c08c8');
INSERT INTO "latest_metrics" VALUES('trains',20.0,1797826606967,0,0,'234510f2686e4af3a29b710015acd42a');
INSERT INTO "latest_metrics" VALUES('took_s',9.75920299997596885077e-02,1797826606967,0,0,'234510f2686e4af3a29b710015acd42a');
INSERT INTO "latest_metrics" VALUES('clustered_trains',18.0,1797826606967,0,0,'234510f2686e4af3a29b710015acd42a');
INSERT INTO "latest_metrics" VALUES('clusters',6.0,1797826606967,0,0,'234510f2686e4af3a29b710015acd42a');
INSERT INTO "latest_metrics" VALUES('largest_cluster',4.0,1797826606967,0,0,'234510f2686e4af3a29b710015acd42a');
INSERT INTO "latest_metrics" VALUES('conflicting_clusters',1.0,1797826606967,0,0,'234510f2686e4af3a29b710015acd42a');
INSERT INTO "latest_metrics" VALUES('conflict_free_clusters',5.0,1797826606967,0,0,'234510f2686e4af3a29b710015acd42a');
INSERT INTO "latest_metrics" VALUES('conflict_free_trains',14.0,1797826606967,0,0,'234510f2686e4af3a29b710015acd42a');
INSERT INTO "latest_metrics" VALUES('paths_saved',6.0,1797826606967,0,0,'234510f2686e4af3a29b710015acd42a');
INSERT INTO "latest_metrics" VALUES('trains',20.0,1797826607111,0,0,'01df2fb77f0b425d830eaf9b02eaad27');
INSERT INTO "latest_metrics" VALUES('took_s',8.15546369994990527629e-02,1797826607111,0,0,'01df2fb77f0b425d830eaf9b02eaad27');
INSERT INTO "latest_metrics" VALUES('clustered_trains',20.0,1797826607111,0,0,'01df2fb77f0b425d830eaf9b02eaad27');
INSERT INTO "latest_metrics" VALUES('clusters',8.0,1797826607111,0,0,'01df2fb77f0b425d830eaf9b02eaad27');
INSERT INTO "latest_metrics" VALUES('largest_cluster',3.0,1797826607111,0,0,'01df2fb77f0b425d830eaf9b02eaad27');
INSERT INTO "latest_metrics" VALUES('conflicting_clusters',1.0,1797826607111,0,0,'01df2fb77f0b425d830eaf9b02eaad27');
INSERT INTO "latest_metrics" VALUES('conflict_free_clusters',7.0,1797826607111,0,0,'01df2fb77f0b425d830eaf9b02eaad27');
INSERT INTO "latest_metrics" VALUES('conflict_free_trains',18.0,1797826607111,0,0,'01df2fb77f0b425d830eaf9b02eaad27');
INSERT INTO "latest_metrics" VALUES('paths_saved',9.0,1797826607111,0,0,'01df2fb77f0b425d830eaf9b02eaad27');
INSERT INTO "latest_metrics" VALUES('trains',20.0,1797826607181,0,0,'5da8dd8856804b59be359c465d25f773');
INSERT INTO "latest_metrics" VALUES('took_s',1.13734309998108074069e-02,1797826607181,0,0,'5da8dd8856804b59be359c465d25f773');
INSERT INTO "latest_metrics" VALUES('clustered_trains',18.0,1797826607181,0,0,'5da8dd8856804b59be359c465d25f773');
INSERT INTO "latest_metrics" VALUES('clusters',6.0,1797826607181,0,0,'5da8dd8856804b59be359c465d25f773');
INSERT INTO "latest_metrics" VALUES('largest_cluster',4.0,1797826607181,0,0,'5da8dd8856804b59be359c465d25f773');
INSERT INTO "latest_metrics" VALUES('conflicting_clusters',1.0,1797826607181,0,0,'5da8dd8856804b59be359c465d25f773');
INSERT INTO "latest_metrics" VALUES('conflict_free_clusters',5.0,1797826607181,0,0,'5da8dd8856804b59be359c465d25f773');
INSERT INTO "latest_metrics" VALUES('conflict_free_trains',14.0,1797826607181,0,0,'5da8dd8856804b59be359c465d25f773');
INSERT INTO "latest_metrics" VALUES('paths_saved',6.0,1797826607181,0,0,'5da8dd8856804b59be359c465d25f773');
INSERT INTO "latest_metrics" VALUES('trains',20.0,1797826607256,0,0,'757cb1b3acc44280a0699d39f5de1a0f');
INSERT INTO "latest_metrics" VALUES('took_s',1.42264740999962668865e-01,1797826607256,0,0,'757cb1b3acc44280a0699d39f5de1a0f');
INSERT INTO "latest_metrics" VALUES('clustered_trains',17.0,1797826607256,0,0,'757cb1b3acc44280a0699d39f5de1a0f');
INSERT INTO "latest_metrics" VALUES('clusters',7.0,1797826607256,0,0,'757cb1b3acc44280a0699d39f5de1a0f');
INSERT INTO "latest_metrics" VALUES('largest_cluster',3.0,1797826607256,0,0,'757cb1b3acc44280a0699d39f5de1a0f');
INSERT INTO "latest_metrics" VALUES('conflicting_clusters',1.0,1797826607256,0,0,'757cb1b3acc44280a0699d39f5de1a0f');
INSERT INTO "latest_metrics" VALUES('conflict_free_clusters',6.0,1797826607256,0,0,'757cb1b3acc44280a0699d39f5de1a0f');
INSERT INTO "latest_metrics" VALUES('conflict_free_trains',15.0,1797826607256,0,0,'757cb1b3acc44280a0699d39f5de1a0f');
INSERT INTO "latest_metrics" VALUES('paths_saved',9.0,1797826607256,0,0,'757cb1b3acc44280a0699d39f5de1a0f');
INSERT INTO "latest_metrics" VALUES('trains',20.0,1797826607352,0,0,'d0c07d2fd0974c80b5618540dea426a2');
INSERT INTO "latest_metrics" VALUES('took_s',8.38729400038573658093e-03,1797826607352,0,0,'d0c07d2fd0974c80b5618540dea426a2');
INSERT INTO "latest_metrics" VALUES('clustered_trains',18.0,1797826607352,0,0,'d0c07d2fd0974c80b5618540dea426a2');
INSERT INTO "latest_metrics" VALUES('clusters',6.0,1797826607352,0,0,'d0c07d2fd0974c80b5618540dea426a2');
INSERT INTO "latest_metrics" VALUES('largest_cluster',4.0,1797826607352,0,0,'d0c07d2fd0974c80b5618540dea426a2');
INSERT INTO "latest_metrics" VALUES('conflicting_clusters',1.0,1797826607352,0,0,'d0c07d2fd0974c80b5618540dea426a2');
INSERT INTO "latest_metrics" VALUES('conflict_free_clusters',5.0,1797826607352,0,0,'d0c07d2fd0974c80b5618540dea426a2');
INSERT INTO "latest_metrics" VALUES('conflict_free_trains',14.0,1797826607352,0,0,'d0c07d2fd0974c80b5618540dea426a2');
INSERT INTO "latest_metrics" VALUES('paths_saved',6.0,1797826607352,0,0,'d0c07d2fd0974c80b5618540dea426a2');
INSERT INTO "latest_metrics" VALUES('trains',20.0,1797826607450,0,0,'4a4ee61c7dd34bf591bcb166a14c1e78');
INSERT INTO "latest_metrics" VALUES('took_s',1.3486621999618364498e-02,1797826607450,0,0,'4a4ee61c7dd34bf591bcb166a14c1e78');
INSERT INTO "latest_metrics" VALUES('clustered_trains',15.0,1797826607450,0,0,'4a4ee61c7dd34bf591bcb166a14c1e78');
INSERT INTO "latest_metrics" VALUES('clusters',6.0,1797826607450,0,0,'4a4ee61c7dd34bf591bcb166a14c1e78');
INSERT INTO "latest_metrics" VALUES('largest_cluster',3.0,1797826607450,0,0,'4a4ee61c7dd34bf591bcb166a14c1e78');
INSERT INTO "latest_metrics" VALUES('conflicting_clusters',0.0,1797826607450,0,0,'4a4ee61c7dd34bf591bcb166a14c1e78');
INSERT INTO "latest_metrics" VALUES('conflict_free_clusters',6.0,1797826607450,0,0,'4a4ee61c7dd34bf591bcb166a14c1e78');
INSERT INTO "latest_metrics" VALUES('conflict_free_trains',15.0,1797826607450,0,0,'4a4ee61c7dd34bf591bcb166a14c1e78');
INSERT INTO "latest_metrics" VALUES('paths_saved',9.0,1797826607450,0,0,'4a4ee61c7dd34bf591bcb166a14c1e78');
INSERT INTO "latest_metrics" VALUES('trains',20.0,1797826607537,0,0,'d8e4e7bc0edc4fc8aa5eae9ff96f1458');
INSERT INTO "latest_metrics" VALUES('took_s',1.17365619998963666148e-02,1797826607537,0,0,'d8e4e7bc0edc4fc8aa5eae9ff96f1458');
INSERT INTO "latest_metrics" VALUES('clustered_trains',20.0,1797826607537,0,0,'d8e4e7bc0edc4fc8aa5eae9ff96f1458');
INSERT INTO "latest_metrics" VALUES('clusters',8.0,1797826607537,0,0,'d8e4e7bc0edc4fc8aa5eae9ff96f1458');
INSERT INTO "latest_metrics" VALUES('largest_cluster',3.0,1797826607537,0,0,'d8e4e7bc0edc4fc8aa5eae9ff96f1458');
INSERT INTO "latest_metrics" VALUES('conflicting_clusters',1.0,1797826607537,0,0,'d8e4e7bc0edc4fc8aa5eae9ff96f1458');
INSERT INTO "latest_metrics" VALUES('conflict_free_clusters',7.0,1797826607537,0,0,'d8e4e7bc0edc4fc8aa5eae9ff96f1458');
INSERT INTO "latest_metrics" VALUES('conflict_free_trains',18.0,1797826607537,0,0,'d8e4e7bc0edc4fc8aa5eae9ff96f1458');
INSERT INTO "latest_metrics" VALUES('paths_saved',9.0,1797826607537,0,0,'d8e4e7bc0edc4fc8aa5eae9ff96f1458');
INSERT INTO "latest_metrics" VALUES('trains',20.0,1797826607650,0,0,'a45e460344c641898d64ac73a38714c6');
INSERT INTO "latest_metrics" VALUES('took_s',1.69084179997298633679e-02,1797826607650,0,0,'a45e460344c641898d64ac73a38714c6');
INSERT INTO "latest_metrics" VALUES('clustered_trains',20.0,1797826607650,0,0,'a45e460344c641898d64ac73a38714c6');
INSERT INTO "latest_metrics" VALUES('clusters',8.0,1797826607650,0,0,'a45e460344c641898d64ac73a38714c6');
INSERT INTO "latest_metrics" VALUES('largest_cluster',3.0,1797826607650,0,0,'a45e460344c641898d64ac73a38714c6');
INSERT INTO "latest_metrics" VALUES('conflicting_clusters',1.0,1797826607650,0,0,'a45e460344c641898d64ac73a38714c6');
INSERT INTO "latest_metrics" VALUES('conflict_free_clusters',7.0,1797826607650,0,0,'a45e460344c641898d64ac73a38714c6');
INSERT INTO "latest_metrics" VALUES('conflict_free_trains',18.0,1797826607650,0,0,'a45e460344c641898d64ac73a38714c6');
INSERT INTO "latest_metrics" VALUES('paths_saved',9.0,1797826607650,0,0,'a45e460344c641898d64ac73a38714c6');
INSERT INTO "latest_metrics" VALUES('trains',20.0,1797826607765,0,0,'626756bd0fe4454f9299ae94abe61b09');
INSERT INTO "latest_metrics" VALUES('took_s',2.05279759993572952225e-02,1797826607765,0,0,'626756bd0fe4454f9299ae94abe61b09');
INSERT INTO "latest_metrics" VALUES('clustered_trains',18.0,1797826607765,0,0,'626756bd0fe4454f9299ae94abe61b09');
INSERT INTO "latest_metrics" VALUES('clusters',6.0,1797826607765,0,0,'626756bd0fe4454f9299ae94abe61b09');
INSERT INTO "latest_metrics" VALUES('largest_cluster',4.0,1797826607765,0,0,'626756bd0fe4454f9299ae94abe61b09');
INSERT INTO "latest_metrics" VALUES('conflicting_clusters',1.0,1797826607765,0,0,'626756bd0fe4454f9299ae94abe61b09');
INSERT INTO "latest_metrics" VALUES('conflict_free_clusters',5.0,1797826607765,0,0,'626756bd0fe4454f9299ae94abe61b09');
INSERT INTO "latest_metrics" VALUES('conflict_free_trains',14.0,1797826607765,0,0,'626756bd0fe4454f9299ae94abe61b09');
INSERT INTO "latest_metrics" VALUES('paths_saved',6.0,1797826607765,0,0,'626756bd0fe4454f9299ae94abe61b09');
INSERT INTO "latest_metrics" VALUES('trains',20.0,1797826607839,0,0,'fe520374d1ed43f393b5f4f60fd53463');
INSERT INTO "latest_metrics" VALUES('took_s',1.47840438000457652378e-01,1797826607839,0,0,'fe520374d1ed43f393b5f4f60fd53463');
INSERT INTO "latest_metrics" VALUES('clustered_trains',15.0,1797826607839,0,0,'fe520374d1ed43f393b5f4f60fd53463');
INSERT INTO "latest_metrics" VALUES('clusters',6.0,1797826607839,0,0,'fe520374d1ed43f393b5f4f60fd53463');
INSERT INTO "latest_metrics" VALUES('largest_cluster',3.0,1797826607839,0,0,'fe520374d1ed43f393b5f4f60fd53463');
INSERT INTO "latest_metrics" VALUES('conflicting_clusters',0.0,1797826607839,0,0,'fe520374d1ed43f393b5f4f60fd53463');
INSERT INTO "latest_metrics" VALUES('conflict_free_clusters',6.0,1797826607839,0,0,'fe520374d1ed43f393b5f4f60fd53463');
INSERT INTO "latest_metrics" VALUES('conflict_free_trains',15.0,1797826607839,0,0,'fe520374d1ed43f393b5f4f60fd53463');
INSERT INTO "latest_metrics" VALUES('paths_saved',9.0,1797826607839,0,0,'fe520374d1ed43f393b5f4f60fd53463');
INSERT INTO "latest_metrics" VALUES('trains',20.0,1797826607912,0,0,'47d96b931d44469abe616f1001ce68bc');
INSERT INTO "latest_metrics" VALUES('took_s',1.56142300000283285044e-01,1797826607912,0,0,'47d96b931d44469abe616f1001ce68bc');
INSERT INTO "latest_metrics" VALUES('clustered_trains',20.0,1797826607912,0,0,'47d96b931d44469abe616f1001ce68bc');
INSERT INTO "latest_metrics" VALUES('clusters',8.0,1797826607912,0,0,'47d96b931d44469abe616f1001ce68bc');
INSERT INTO "latest_metrics" VALUES('largest_cluster',3.0,1797826607912,0,0,'47d96b931d44469abe616f1001ce68bc');
INSERT INTO "latest_metrics" VALUES('conflicting_clusters',1.0,1797826607912,0,0,'47d96b931d44469abe616f1001ce68bc');
INSERT INTO "latest_metrics" VALUES('conflict_free_clusters',7.0,1797826607912,0,0,'47d96b931d44469abe616f1001ce68bc');
INSERT INTO "latest_metrics" VALUES('conflict_free_trains',18.0,1797826607912,0,0,'47d96b931d44469abe616f1001ce68bc');
INSERT INTO "latest_metrics" VALUES('paths_saved',9.0,1797826607912,0,0,'47d96b931d44469abe616f1001ce68bc');
INSERT INTO "latest_metrics" VALUES('trains',20.0,1797826607986,0,0,'199b9cc7165342aa9dcd0243d03c0779');
INSERT INTO "latest_metrics" VALUES('took_s',1.6640959799951815512e-01,1797826607986,0,0,'199b9cc7165342aa9dcd0243d03c0779');
INSERT INTO "latest_metrics" VALUES('clustered_trains',17.0,1797826607986,0,0,'199b9cc7165342aa9dcd0243d03c0779');
INSERT INTO "latest_metrics" VALUES('clusters',7.0,1797826607986,0,0,'199b9cc7165342aa9dcd0243d03c0779');
INSERT INTO "latest_metrics" VALUES('largest_cluster',3.0,1797826607986,0,0,'199b9cc7165342aa9dcd0243d03c0779');
INSERT INTO "latest_metrics" VALUES('conflicting_clusters',1.0,1797826607986,0,0,'199b9cc7165342aa9dcd0243d03c0779');
INSERT INTO "latest_metrics" VALUES('conflict_free_clusters',6.0,1797826607986,0,0,'199b9cc7165342aa9dcd0243d03c0779');
INSERT INTO "latest_metrics" VALUES('conflict_free_trains',15.0,1797826607986,0,0,'199b9cc7165342aa9dcd0243d03c0779');
INSERT INTO "latest_metrics" VALUES('paths_saved',9.0,1797826607986,0,0,'199b9cc7165342aa9dcd0243d03c0779');
INSERT INTO "latest_metrics" VALUES('trains',20.0,1797826608061,0,0,'3b2bf8d11d6742b3b68848e1adeff8b1');
INSERT INTO "latest_metrics" VALUES('took_s',1.23632838000048650428e-01,1797826608061,0,0,'3b2bf8d11d6742b3b68848e1adeff8b1');
INSERT INTO "latest_metrics" VALUES('clustered_trains',17.0,1797826608061,0,0,'3b2bf8d11d6742b3b68848e1adeff8b1');
INSERT INTO "latest_metrics" VALUES('clusters',7.0,1797826608061,0,0,'3b2bf8d11d6742b3b68848e1adeff8b1');
INSERT INTO "latest_metrics" VALUES('largest_cluster',3.0,1797826608061,0,0,'3b2bf8d11d6742b3b68848e1adeff8b1');
INSERT INTO "latest_metrics" VALUES('conflicting_clusters',1.0,1797826608061,0,0,'3b2bf8d11d6742b3b68848e1adeff8b1');
INSERT INTO "latest_metrics" VALUES('conflict_free_clusters',6.0,1797826608061,0,0,'3b2bf8d11d6742b3b68848e1adeff8b1');
INSERT INTO "latest_metrics" VALUES('conflict_free_trains',15.0,1797826608061,0,0,'3b2bf8d11d6742b3b68848e1adeff8b1');
INSERT INTO "latest_metrics" VALUES('paths_saved',9.0,1797826608061,0,0,'3b2bf8d11d6742b3b68848e1adeff8b1');
INSERT INTO "latest_metrics" VALUES('mae',4.43640776699029117926e+01,1797826610751,0,0,'f236cbf7014c456580f37e26db03b7a7');
INSERT INTO "latest_metrics" VALUES('mad',4.43640776699029117926e+01,1797826610751,0,0,'f236cbf7014c456580f37e26db03b7a7');
INSERT INTO "latest_metrics" VALUES('rmse',1.36066249569261884741e+02,1797826610751,0,0,'f236cbf7014c456580f37e26db03b7a7');
INSERT INTO "latest_metrics" VALUES('r2',0.885119664802833,1797826610751,0,0,'f236cbf7014c456580f37e26db03b7a7');
INSERT INTO "latest_metrics" VALUES('mae_min',7.39401294498381878028e-01,1797826610751,0,0,'f236cbf7014c456580f37e26db03b7a7');
INSERT INTO "latest_metrics" VALUES('gain',-0.0921367112810707,1797826610751,0,0,'f236cbf7014c456580f37e26db03b7a7');
INSERT INTO "latest_metrics" VALUES('mae',4.06213592233009705961e+01,1797826610836,0,0,'5416520eb63f45e09f664590040a80d0');
INSERT INTO "latest_metrics" VALUES('mad',4.06213592233009705961e+01,1797826610836,0,0,'5416520eb63f45e09f664590040a80d0');
INSERT INTO "latest_metrics" VALUES('rmse',1.35205390324555963844e+02,1797826610836,0,0,'5416520eb63f45e09f664590040a80d0');
INSERT INTO "latest_metrics" VALUES('r2',8.86568708245146774871e-01,1797826610836,0,0,'5416520eb63f45e09f664590040a80d0');
INSERT INTO "latest_metrics" VALUES('mae_min',6.77022653721682798888e-01,1797826610836,0,0,'5416520eb63f45e09f664590040a80d0');
INSERT INTO "latest_metrics" VALUES('gain',0.0,1797826610836,0,0,'5416520eb63f45e09f664590040a80d0');
INSERT INTO "latest_metrics" VALUES('mae',3.73689320388349486288e+01,1797826610932,0,0,'211f85a89d334c0a96f519c9761e5250');
INSERT INTO "latest_metrics" VALUES('mad',3.73689320388349486288e+01,1797826610932,0,0,'211f85a89d334c0a96f519c9761e5250');
INSERT INTO "latest_metrics" VALUES('rmse',1.34210637229807787211e+02,1797826610932,0,0,'211f85a89d334c0a96f519c9761e5250');
INSERT INTO "latest_metrics" VALUES('r2',8.88231675097546746755e-01,1797826610932,0,0,'211f85a89d334c0a96f519c9761e5250');
INSERT INTO "latest_metrics" VALUES('mae_min',6.22815533980582425321e-01,1797826610932,0,0,'211f85a89d334c0a96f519c9761e5250');
INSERT INTO "latest_metrics" VALUES('gain',8.00669216061186128641e-02,1797826610932,0,0,'211f85a89d334c0a96f519c9761e5250');
INSERT INTO "latest_metrics" VALUES('loss',2.33333333333333321486e+01,1797826611346,0,0,'a5755f598f2544378b3d2973e6217b4b');
INSERT INTO "latest_metrics" VALUES('validation_rmse',7.91770168672702681069e+01,1797826611346,0,0,'a5755f598f2544378b3d2973e6217b4b');
INSERT INTO "latest_metrics" VALUES('mae',2.77620081411126193413e+02,1797826619410,0,0,'ef5f85b9bf1246a9991b306be0e60942');
INSERT INTO "latest_metrics" VALUES('mad',2.77620081411126193413e+02,1797826619410,0,0,'ef5f85b9bf1246a9991b306be0e60942');
INSERT INTO "latest_metrics" VALUES('rmse',4.79566213418874212962e+02,1797826619410,0,0,'ef5f85b9bf1246a9991b306be0e60942');
INSERT INTO "latest_metrics" VALUES('r2',-1.43347459554924672175e-01,1797826619410,0,0,'ef5f85b9bf1246a9991b306be0e60942');
INSERT INTO "latest_metrics" VALUES('gain',-1.6332065430603637246e-01,1797826619410,0,0,'ef5f85b9bf1246a9991b306be0e60942');
INSERT INTO "latest_metrics" VALUES('mae',2.38644504748982370749e+02,1797826619530,0,0,'fa601ccc4bf94cb0a5609434a093bcec');
INSERT INTO "latest_metrics" VALUES('mad',2.38644504748982370749e+02,1797826619530,0,0,'fa601ccc4bf94cb0a5609434a093bcec');
INSERT INTO "latest_metrics" VALUES('rmse',4.16927182420356132316e+02,1797826619530,0,0,'fa601ccc4bf94cb0a5609434a093bcec');
INSERT INTO "latest_metrics" VALUES('r2',1.35825402942594153365e-01,1797826619530,0,0,'fa601ccc4bf94cb0a5609434a093bcec');
INSERT INTO "latest_metrics" VALUES('gain',0.0,1797826619530,0,0,'fa601ccc4bf94cb0a5609434a093bcec');
INSERT INTO "latest_metrics" VALUES('mae',2.55493894165535948568e+02,1797826619656,0,0,'fec3e59cdf0a4d6b813cf7f3a0531771');
INSERT INTO "latest_metrics" VALUES('mad',2.55493894165535948568e+02,1797826619656,0,0,'fec3e59cdf0a4d6b813cf7f3a0531771');
INSERT INTO "latest_metrics" VALUES('rmse',4.11362304697350566595e+02,1797826619656,0,0,'fec3e59cdf0a4d6b813cf7f3a0531771');
INSERT INTO "latest_metrics" VALUES('r2',1.58740349542119796311e-01,1797826619656,0,0,'fec3e59cdf0a4d6b813cf7f3a0531771');
INSERT INTO "latest_metrics" VALUES('gain',-7.06045564898993838198e-02,1797826619656,0,0,'fec3e59cdf0a4d6b813cf7f3a0531771');
INSERT INTO "latest_metrics" VALUES('mae',2.15416553595658086814e+02,1797826619815,0,0,'8ac29330e43145b9a4ba7b01114e016e');
INSERT INTO "latest_metrics" VALUES('mad',2.15416553595658086814e+02,1797826619815,0,0,'8ac29330e43145b9a4ba7b01114e016e');
INSERT INTO "latest_metrics" VALUES('rmse',3.53939829611015397857e+02,1797826619815,0,0,'8ac29330e43145b9a4ba7b01114e016e');
INSERT INTO "latest_metrics" VALUES('r2',3.77212411087885834959e-01,1797826619815,0,0,'8ac29330e43145b9a4ba7b01114e016e');
INSERT INTO "latest_metrics" VALUES('coverage',6.93351424694708229345e-01,1797826619815,0,0,'8ac29330e43145b9a4ba7b01114e016e');
INSERT INTO "latest_metrics" VALUES('band_s',3.89962008141112619341e+02,1797826619815,0,0,'8ac29330e43145b9a4ba7b01114e016e');
INSERT INTO "latest_metrics" VALUES('pinball_s',6.67457259158751696741e+01,1797826619815,0,0,'8ac29330e43145b9a4ba7b01114e016e');
INSERT INTO "latest_metrics" VALUES('gain',9.73328557376862413264e-02,1797826619815,0,0,'8ac29330e43145b9a4ba7b01114e016e');
INSERT INTO "latest_metrics" VALUES('alarms',0.0,1797826619973,0,0,'8ac29330e43145b9a4ba7b01114e016e');
INSERT INTO "latest_metrics" VALUES('chance_brier',1.38005398230087918814e-02,1797826619973,0,0,'8ac29330e43145b9a4ba7b01114e016e');
INSERT INTO "latest_metrics" VALUES('loss',1.64287838030332522974e+02,1797826620013,0,0,'42b5ad2debfb4c58941d2640baa53b3b');
INSERT INTO "latest_metrics" VALUES('validation_rmse',2.84238823232420770633e+02,1797826620013,0,0,'42b5ad2debfb4c58941d2640baa53b3b');
INSERT INTO "latest_metrics" VALUES('validation_pinball',4.84717948717948772258e+01,1797826626530,0,0,'a9da73b5629647d8acb492f1a6c76b40');
INSERT INTO "latest_metrics" VALUES('pinball',1.25822307692307688853e+02,1797826626530,0,0,'a9da73b5629647d8acb492f1a6c76b40');
INSERT INTO "latest_metrics" VALUES('mad',4.17569230769230784975e+02,1797826626530,0,0,'a9da73b5629647d8acb492f1a6c76b40');
INSERT INTO "latest_metrics" VALUES('rmse',5.83121619016224258282e+02,1797826626530,0,0,'a9da73b5629647d8acb492f1a6c76b40');
INSERT INTO "latest_metrics" VALUES('mae',4.17569230769230784975e+02,1797826626530,0,0,'a9da73b5629647d8acb492f1a6c76b40');
INSERT INTO "latest_metrics" VALUES('coverage',0.7,1797826626530,0,0,'a9da73b5629647d8acb492f1a6c76b40');
INSERT INTO "latest_metrics" VALUES('gain',1.11022302462515654042e-16,1797826626530,0,0,'a9da73b5629647d8acb492f1a6c76b40');
INSERT INTO "latest_metrics" VALUES('mae',4.17569230769230784975e+02,1797826626631,0,0,'a74bbdad329146e191c7d83217bf654e');
INSERT INTO "latest_metrics" VALUES('mad',4.17569230769230784975e+02,1797826626631,0,0,'a74bbdad329146e191c7d83217bf654e');
INSERT INTO "latest_metrics" VALUES('rmse',5.83121619016224258282e+02,1797826626631,0,0,'a74bbdad329146e191c7d83217bf654e');
INSERT INTO "latest_metrics" VALUES('pinball',1.25822307692307688853e+02,1797826626631,0,0,'a74bbdad329146e191c7d83217bf654e');
INSERT INTO "latest_metrics" VALUES('coverage',0.7,1797826626631,0,0,'a74bbdad329146e191c7d83217bf654e');
INSERT INTO "latest_metrics" VALUES('gain',1.11022302462515654042e-16,1797826626631,0,0,'a74bbdad329146e191c7d83217bf654e');
INSERT INTO "latest_metrics" VALUES('validation_pinball',4.87364102564102594792e+01,1797826626782,0,0,'7dc45bfe63a846ed80c6f63faaa1449a');
INSERT INTO "latest_metrics" VALUES('pinball',1.17385692307692309551e+02,1797826626782,0,0,'7dc45bfe63a846ed80c6f63faaa1449a');
INSERT INTO "latest_metrics" VALUES('mad',3.36446153846153833905e+02,1797826626782,0,0,'7dc45bfe63a846ed80c6f63faaa1449a');
INSERT INTO "latest_metrics" VALUES('rmse',4.39655146910767086849e+02,1797826626782,0,0,'7dc45bfe63a846ed80c6f63faaa1449a');
INSERT INTO "latest_metrics" VALUES('mae',3.36446153846153833905e+02,1797826626782,0,0,'7dc45bfe63a846ed80c6f63faaa1449a');
INSERT INTO "latest_metrics" VALUES('coverage',0.7,1797826626782,0,0,'7dc45bfe63a846ed80c6f63faaa1449a');
INSERT INTO "latest_metrics" VALUES('gain',6.70518252236059764115e-02,1797826626782,0,0,'7dc45bfe63a846ed80c6f63faaa1449a');
INSERT INTO "latest_metrics" VALUES('validation_pinball',5.0383333333333339965e+01,1797826626949,0,0,'64dd756c307449b3b5a7f794da19c82d');
INSERT INTO "latest_metrics" VALUES('pinball',1.22826923076923080204e+02,1797826626949,0,0,'64dd756c307449b3b5a7f794da19c82d');
INSERT INTO "latest_metrics" VALUES('mad',4.81615384615384641616e+02,1797826626949,0,0,'64dd756c307449b3b5a7f794da19c82d');
INSERT INTO "latest_metrics" VALUES('rmse',6.80078546745587118492e+02,1797826626949,0,0,'64dd756c307449b3b5a7f794da19c82d');
INSERT INTO "latest_metrics" VALUES('mae',4.81615384615384641616e+02,1797826626949,0,0,'64dd756c307449b3b5a7f794da19c82d');
INSERT INTO "latest_metrics" VALUES('coverage',0.7,1797826626949,0,0,'64dd756c307449b3b5a7f794da19c82d');
INSERT INTO "latest_metrics" VALUES('gain',2.38064669955798668965e-02,1797826626949,0,0,'64dd756c307449b3b5a7f794da19c82d');
INSERT INTO "latest_metrics" VALUES('validation_pinball',5.0705555555555562818e+01,1797826627114,0,0,'511ceca86b6b4507b4efbd22450538d0');
INSERT INTO "latest_metrics" VALUES('pinball',1.22826923076923080204e+02,1797826627114,0,0,'511ceca86b6b4507b4efbd22450538d0');
INSERT INTO "latest_metrics" VALUES('mad',4.81615384615384641616e+02,1797826627114,0,0,'511ceca86b6b4507b4efbd22450538d0');
INSERT INTO "latest_metrics" VALUES('rmse',6.80078546745587118492e+02,1797826627114,0,0,'511ceca86b6b4507b4efbd22450538d0');
INSERT INTO "latest_metrics" VALUES('mae',4.81615384615384641616e+02,1797826627114,0,0,'511ceca86b6b4507b4efbd22450538d0');
INSERT INTO "latest_metrics" VALUES('coverage',0.7,1797826627114,0,0,'511ceca86b6b4507b4efbd22450538d0');
INSERT INTO "latest_metrics" VALUES('gain',2.38064669955798668965e-02,1797826627114,0,0,'511ceca86b6b4507b4efbd22450538d0');
INSERT INTO "latest_metrics" VALUES('validation_pinball',5.22976923076923085878e+01,1797826627259,0,0,'e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "latest_metrics" VALUES('pinball',1.19387538461538454724e+02,1797826627259,0,0,'e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "latest_metrics" VALUES('mad',3.51569230769230784967e+02,1797826627259,0,0,'e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "latest_metrics" VALUES('rmse',4.64315118460264216089e+02,1797826627259,0,0,'e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "latest_metrics" VALUES('mae',3.51569230769230784967e+02,1797826627259,0,0,'e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "latest_metrics" VALUES('coverage',0.7,1797826627259,0,0,'e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "latest_metrics" VALUES('gain',5.11417200080701572773e-02,1797826627259,0,0,'e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "latest_metrics" VALUES('loss',66.1,1797826627340,0,0,'a1ad60adc9bb4f7185bf9e23afc99cd2');
INSERT INTO "latest_metrics" VALUES('mad',66.1,1797826627340,0,0,'a1ad60adc9bb4f7185bf9e23afc99cd2');
INSERT INTO "latest_metrics" VALUES('rmse',1.03161766173326057587e+02,1797826627340,0,0,'a1ad60adc9bb4f7185bf9e23afc99cd2');
INSERT INTO "latest_metrics" VALUES('loss',66.475,1797826627377,0,0,'e8be1342b53c4538a250d99a83b8c94b');
INSERT INTO "latest_metrics" VALUES('mad',6.64753739047143454854e+01,1797826627377,0,0,'e8be1342b53c4538a250d99a83b8c94b');
INSERT INTO "latest_metrics" VALUES('rmse',1.03331736892267073808e+02,1797826627377,0,0,'e8be1342b53c4538a250d99a83b8c94b');
INSERT INTO "latest_metrics" VALUES('loss',75.048,1797826627417,0,0,'1db3400d962b4a78a42fb3d74d435159');
INSERT INTO "latest_metrics" VALUES('mad',7.50475731517313420209e+01,1797826627417,0,0,'1db3400d962b4a78a42fb3d74d435159');
INSERT INTO "latest_metrics" VALUES('rmse',1.05556842114959920303e+02,1797826627417,0,0,'1db3400d962b4a78a42fb3d74d435159');
INSERT INTO "latest_metrics" VALUES('loss',90.322,1797826627464,0,0,'412280b9c9654948ab4f126558765514');
INSERT INTO "latest_metrics" VALUES('mad',90.3218390647998,1797826627464,0,0,'412280b9c9654948ab4f126558765514');
INSERT INTO "latest_metrics" VALUES('rmse',1.25722453988988249308e+02,1797826627464,0,0,'412280b9c9654948ab4f126558765514');
INSERT INTO "latest_metrics" VALUES('loss',90.322,1797826627509,0,0,'0b46b96b977344f9997d0fd9ea0aaf14');
INSERT INTO "latest_metrics" VALUES('mad',90.3218390647998,1797826627509,0,0,'0b46b96b977344f9997d0fd9ea0aaf14');
INSERT INTO "latest_metrics" VALUES('rmse',1.25722453988988249308e+02,1797826627509,0,0,'0b46b96b977344f9997d0fd9ea0aaf14');
INSERT INTO "latest_metrics" VALUES('loss',90.322,1797826627542,0,0,'b32143e1448543b3916b4e67aaea5ee7');
INSERT INTO "latest_metrics" VALUES('mad',90.3218390647998,1797826627542,0,0,'b32143e1448543b3916b4e67aaea5ee7');
INSERT INTO "latest_metrics" VALUES('rmse',1.25722453988988249308e+02,1797826627542,0,0,'b32143e1448543b3916b4e67aaea5ee7');
INSERT INTO "latest_metrics" VALUES('loss',66.1,1797826627572,0,0,'9a661e6b03204175992f74b13e404a46');
INSERT INTO "latest_metrics" VALUES('mad',66.1,1797826627572,0,0,'9a661e6b03204175992f74b13e404a46');
INSERT INTO "latest_metrics" VALUES('rmse',1.03161766173326057587e+02,1797826627572,0,0,'9a661e6b03204175992f74b13e404a46');
INSERT INTO "latest_metrics" VALUES('loss',75.048,1797826627623,0,0,'07fda3453e4940948fad1e5317127742');
INSERT INTO "latest_metrics" VALUES('mad',7.50475731517313420209e+01,1797826627623,0,0,'07fda3453e4940948fad1e5317127742');
INSERT INTO "latest_metrics" VALUES('rmse',1.05556842114959920303e+02,1797826627623,0,0,'07fda3453e4940948fad1e5317127742');
INSERT INTO "latest_metrics" VALUES('loss',90.322,1797826627669,0,0,'84d4658179d6466ea33a8a272419742a');
INSERT INTO "latest_metrics" VALUES('mad',90.3218390647998,1797826627669,0,0,'84d4658179d6466ea33a8a272419742a');
INSERT INTO "latest_metrics" VALUES('rmse',1.25722453988988249308e+02,1797826627669,0,0,'84d4658179d6466ea33a8a272419742a');
INSERT INTO "latest_metrics" VALUES('loss',75.048,1797826627705,0,0,'6bef054241514adabf4f65459a497179');
INSERT INTO "latest_metrics" VALUES('mad',7.50475731517313420209e+01,1797826627705,0,0,'6bef054241514adabf4f65459a497179');
INSERT INTO "latest_metrics" VALUES('rmse',1.05556842114959920303e+02,1797826627705,0,0,'6bef054241514adabf4f65459a497179');
INSERT INTO "latest_metrics" VALUES('loss',90.322,1797826627742,0,0,'26f6ade7e1ad4022ae20505057892bc7');
INSERT INTO "latest_metrics" VALUES('mad',90.3218390647998,1797826627742,0,0,'26f6ade7e1ad4022ae20505057892bc7');
INSERT INTO "latest_metrics" VALUES('rmse',1.25722453988988249308e+02,1797826627742,0,0,'26f6ade7e1ad4022ae20505057892bc7');
INSERT INTO "latest_metrics" VALUES('loss',66.1,1797826627832,0,0,'cd3deb36369d4d0c9954cc05f35c3e13');
INSERT INTO "latest_metrics" VALUES('mad',66.1,1797826627832,0,0,'cd3deb36369d4d0c9954cc05f35c3e13');
INSERT INTO "latest_metrics" VALUES('rmse',1.03161766173326057587e+02,1797826627832,0,0,'cd3deb36369d4d0c9954cc05f35c3e13');
INSERT INTO "latest_metrics" VALUES('loss',66.1,1797826627892,0,0,'ccb7bbf7986c4793a0b3e6b02d3a9026');
INSERT INTO "latest_metrics" VALUES('mad',66.1,1797826627892,0,0,'ccb7bbf7986c4793a0b3e6b02d3a9026');
INSERT INTO "latest_metrics" VALUES('rmse',1.03161766173326057587e+02,1797826627892,0,0,'ccb7bbf7986c4793a0b3e6b02d3a9026');
INSERT INTO "latest_metrics" VALUES('loss',66.198,1797826627945,0,0,'f3f33232e5e345db974bf1b804df9e4b');
INSERT INTO "latest_metrics" VALUES('mad',66.1977427167383,1797826627945,0,0,'f3f33232e5e345db974bf1b804df9e4b');
INSERT INTO "latest_metrics" VALUES('rmse',1.02742168329434761634e+02,1797826627945,0,0,'f3f33232e5e345db974bf1b804df9e4b');
INSERT INTO "latest_metrics" VALUES('loss',66.1,1797826627993,0,0,'3cf33a380c484050a9fcf15797bc056a');
INSERT INTO "latest_metrics" VALUES('mad',66.1,1797826627993,0,0,'3cf33a380c484050a9fcf15797bc056a');
INSERT INTO "latest_metrics" VALUES('rmse',1.03161766173326057587e+02,1797826627993,0,0,'3cf33a380c484050a9fcf15797bc056a');
INSERT INTO "latest_metrics" VALUES('loss',66.198,1797826628060,0,0,'0fa75fe29add4017877aa01d153ce577');
INSERT INTO "latest_metrics" VALUES('mad',66.1977427167383,1797826628060,0,0,'0fa75fe29add4017877aa01d153ce577');
INSERT INTO "latest_metrics" VALUES('rmse',1.02742168329434761634e+02,1797826628060,0,0,'0fa75fe29add4017877aa01d153ce577');
INSERT INTO "latest_metrics" VALUES('validation_pinball',5.01321367521367662351e+01,1797826628260,0,0,'79d45d410e9c41ea9b97172b36d42c22');
INSERT INTO "latest_metrics" VALUES('pinball',1.21550307692307697489e+02,1797826628260,0,0,'79d45d410e9c41ea9b97172b36d42c22');
INSERT INTO "latest_metrics" VALUES('mad',4.36307692307692320801e+02,1797826628260,0,0,'79d45d410e9c41ea9b97172b36d42c22');
INSERT INTO "latest_metrics" VALUES('rmse',6.0019612606513032915e+02,1797826628260,0,0,'79d45d410e9c41ea9b97172b36d42c22');
INSERT INTO "latest_metrics" VALUES('mae',4.36307692307692320801e+02,1797826628260,0,0,'79d45d410e9c41ea9b97172b36d42c22');
INSERT INTO "latest_metrics" VALUES('coverage',0.7,1797826628260,0,0,'79d45d410e9c41ea9b97172b36d42c22');
INSERT INTO "latest_metrics" VALUES('gain',3.39526438383801476561e-02,1797826628260,0,0,'79d45d410e9c41ea9b97172b36d42c22');
INSERT INTO "latest_metrics" VALUES('mae',5.30965822201572237295e+01,1797826630221,0,0,'003d4b2cff62465cac25d24e2d04a5e7');
INSERT INTO "latest_metrics" VALUES('mad',5.30965822201572237295e+01,1797826630221,0,0,'003d4b2cff62465cac25d24e2d04a5e7');
INSERT INTO "latest_metrics" VALUES('rmse',1.48994065379086322305e+02,1797826630221,0,0,'003d4b2cff62465cac25d24e2d04a5e7');
INSERT INTO "latest_metrics" VALUES('r2',7.22195757646959535236e-02,1797826630221,0,0,'003d4b2cff62465cac25d24e2d04a5e7');
INSERT INTO "latest_metrics" VALUES('mae',5.70230769269741486491e+01,1797826630527,0,0,'b029b2cf3ed341cd833df3b6802037c2');
INSERT INTO "latest_metrics" VALUES('mad',5.70230769269741486491e+01,1797826630527,0,0,'b029b2cf3ed341cd833df3b6802037c2');
INSERT INTO "latest_metrics" VALUES('rmse',1.55923586178325251699e+02,1797826630527,0,0,'b029b2cf3ed341cd833df3b6802037c2');
INSERT INTO "latest_metrics" VALUES('r2',-1.60869976848168061422e-02,1797826630527,0,0,'b029b2cf3ed341cd833df3b6802037c2');
INSERT INTO "latest_metrics" VALUES('mae',1.4686722974530005103e+02,1797826630652,0,0,'325a02d695404bfdb213afbcca98e417');
INSERT INTO "latest_metrics" VALUES('mad',1.4686722974530005103e+02,1797826630652,0,0,'325a02d695404bfdb213afbcca98e417');
INSERT INTO "latest_metrics" VALUES('rmse',1.67890944709754080582e+02,1797826630652,0,0,'325a02d695404bfdb213afbcca98e417');
INSERT INTO "latest_metrics" VALUES('r2',-6.8158722064137333696e-01,1797826630652,0,0,'325a02d695404bfdb213afbcca98e417');
INSERT INTO "latest_metrics" VALUES('groups/express/single/1-9_min/r2',1.63233627371452194587e-01,1797826630700,0,0,'325a02d695404bfdb213afbcca98e417');
INSERT INTO "latest_metrics" VALUES('groups/express/single/1-9_min/mad',1.4686722974530005103e+02,1797826630700,0,0,'325a02d695404bfdb213afbcca98e417');
INSERT INTO "latest_metrics" VALUES('groups/express/single/1-9_min/rmse',1.67890944709754080582e+02,1797826630700,0,0,'325a02d695404bfdb213afbcca98e417');
INSERT INTO "latest_metrics" VALUES('mae',1.53768805316649377341e+02,1797826630813,0,0,'a9da28b148474ee1896809a66bdc52f4');
INSERT INTO "latest_metrics" VALUES('mad',1.53768805316649377341e+02,1797826630813,0,0,'a9da28b148474ee1896809a66bdc52f4');
INSERT INTO "latest_metrics" VALUES('rmse',1.72613617781012891323e+02,1797826630813,0,0,'a9da28b148474ee1896809a66bdc52f4');
INSERT INTO "latest_metrics" VALUES('r2',-7.7752190929613429482e-01,1797826630813,0,0,'a9da28b148474ee1896809a66bdc52f4');
INSERT INTO "latest_metrics" VALUES('events',1059.0,1797826632296,0,0,'4c979be5b2614ce486f3bbad556f5acb');
INSERT INTO "latest_metrics" VALUES('delayed_events',400.0,1797826632296,0,0,'4c979be5b2614ce486f3bbad556f5acb');
INSERT INTO "latest_metrics" VALUES('primary_s',19418.0,1797826632296,0,0,'4c979be5b2614ce486f3bbad556f5acb');
INSERT INTO "latest_metrics" VALUES('knock_on_s',3994.0,1797826632296,0,0,'4c979be5b2614ce486f3bbad556f5acb');
INSERT INTO "latest_metrics" VALUES('recovered_s',10415.0,1797826632296,0,0,'4c979be5b2614ce486f3bbad556f5acb');
INSERT INTO "latest_metrics" VALUES('remaining_s',12997.0,1797826632296,0,0,'4c979be5b2614ce486f3bbad556f5acb');
INSERT INTO "latest_metrics" VALUES('incidents',33.0,1797826632296,0,0,'4c979be5b2614ce486f3bbad556f5acb');
INSERT INTO "latest_metrics" VALUES('cancelled',1.0,1797826632296,0,0,'4c979be5b2614ce486f3bbad556f5acb');
INSERT INTO "latest_metrics" VALUES('cancelled_s',1800.0,1797826632296,0,0,'4c979be5b2614ce486f3bbad556f5acb');
INSERT INTO "latest_metrics" VALUES('incident_s',21306.0,1797826632296,0,0,'4c979be5b2614ce486f3bbad556f5acb');
INSERT INTO "latest_metrics" VALUES('everyday_s',2641.0,1797826632296,0,0,'4c979be5b2614ce486f3bbad556f5acb');
INSERT INTO "latest_metrics" VALUES('offset_s',1265.0,1797826632296,0,0,'4c979be5b2614ce486f3bbad556f5acb');
INSERT INTO "latest_metrics" VALUES('timetable_s',0.0,1797826632296,0,0,'4c979be5b2614ce486f3bbad556f5acb');
INSERT INTO "latest_metrics" VALUES('placebo_s',422.0,1797826632296,0,0,'4c979be5b2614ce486f3bbad556f5acb');
INSERT INTO "latest_metrics" VALUES('beyond_chance_share',8.94341512268402638596e-01,1797826632296,0,0,'4c979be5b2614ce486f3bbad556f5acb');
INSERT INTO "latest_metrics" VALUES('trains',5.0,1797826637104,0,0,'7431aea6e27d4d5f96b20ad0c79b08d2');
INSERT INTO "latest_metrics" VALUES('cancelled',0.0,1797826637104,0,0,'7431aea6e27d4d5f96b20ad0c79b08d2');
INSERT INTO "latest_metrics" VALUES('punctual_share',0.8,1797826637104,0,0,'7431aea6e27d4d5f96b20ad0c79b08d2');
INSERT INTO "latest_metrics" VALUES('mean_delay_s',145.2,1797826637104,0,0,'7431aea6e27d4d5f96b20ad0c79b08d2');
INSERT INTO "latest_metrics" VALUES('public_punctual_share',0.8,1797826637104,0,0,'7431aea6e27d4d5f96b20ad0c79b08d2');
CREATE TABLE logged_model_metrics (
	model_id VARCHAR(36) NOT NULL, 
	metric_name VARCHAR(500) NOT NULL, 
	metric_timestamp_ms BIGINT NOT NULL, 
	metric_step BIGINT NOT NULL, 
	metric_value FLOAT, 
	experiment_id INTEGER NOT NULL, 
	run_id VARCHAR(32) NOT NULL, 
	dataset_uuid VARCHAR(36), 
	dataset_name VARCHAR(500), 
	dataset_digest VARCHAR(36), 
	CONSTRAINT logged_model_metrics_pk PRIMARY KEY (model_id, metric_name, metric_timestamp_ms, metric_step, run_id), 
	CONSTRAINT fk_logged_model_metrics_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_logged_model_metrics_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE, 
	CONSTRAINT fk_logged_model_metrics_run_id FOREIGN KEY(run_id) REFERENCES runs (run_uuid) ON DELETE CASCADE
);
CREATE TABLE logged_model_params (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	param_key VARCHAR(255) NOT NULL, 
	param_value TEXT NOT NULL, 
	CONSTRAINT logged_model_params_pk PRIMARY KEY (model_id, param_key), 
	CONSTRAINT fk_logged_model_params_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_logged_model_params_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE
);
CREATE TABLE logged_model_tags (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	tag_key VARCHAR(255) NOT NULL, 
	tag_value TEXT NOT NULL, 
	CONSTRAINT logged_model_tags_pk PRIMARY KEY (model_id, tag_key), 
	CONSTRAINT fk_logged_model_tags_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_logged_model_tags_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE
);
CREATE TABLE logged_models (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(500) NOT NULL, 
	artifact_location VARCHAR(1000) NOT NULL, 
	creation_timestamp_ms BIGINT NOT NULL, 
	last_updated_timestamp_ms BIGINT NOT NULL, 
	status INTEGER NOT NULL, 
	lifecycle_stage VARCHAR(32), 
	model_type VARCHAR(500), 
	source_run_id VARCHAR(32), 
	status_message VARCHAR(1000), 
	CONSTRAINT logged_models_pk PRIMARY KEY (model_id), 
	CONSTRAINT logged_models_lifecycle_stage_check CHECK (lifecycle_stage IN ('active', 'deleted')), 
	CONSTRAINT fk_logged_models_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE mcp_access_endpoints (
	id VARCHAR(36) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	server_name VARCHAR(256) NOT NULL, 
	server_version VARCHAR(128), 
	server_alias VARCHAR(256), 
	url VARCHAR(2048) NOT NULL, 
	transport_type VARCHAR(32) DEFAULT 'streamable-http' NOT NULL, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT mcp_access_endpoints_pk PRIMARY KEY (id), 
	CONSTRAINT mcp_access_endpoints_server_fkey FOREIGN KEY(workspace, server_name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_aliases (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	alias VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL, 
	CONSTRAINT mcp_server_aliases_pk PRIMARY KEY (workspace, name, alias), 
	CONSTRAINT mcp_server_aliases_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	CONSTRAINT mcp_server_tags_pk PRIMARY KEY (workspace, name, "key"), 
	CONSTRAINT mcp_server_tags_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_version_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	CONSTRAINT mcp_server_version_tags_pk PRIMARY KEY (workspace, name, version, "key"), 
	CONSTRAINT mcp_server_version_tags_version_fkey FOREIGN KEY(workspace, name, version) REFERENCES mcp_server_versions (workspace, name, version) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_versions (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL, 
	version_major INTEGER NOT NULL, 
	version_minor INTEGER NOT NULL, 
	version_patch INTEGER NOT NULL, 
	version_prerelease_sort_key VARCHAR(512) NOT NULL, 
	server_json JSON NOT NULL, 
	status VARCHAR(20) DEFAULT 'draft' NOT NULL, 
	tools JSON, 
	source VARCHAR(512), 
	connect_options JSON, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT mcp_server_versions_pk PRIMARY KEY (workspace, name, version), 
	CONSTRAINT mcp_server_versions_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_servers (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	display_name VARCHAR(256), 
	description TEXT, 
	icons JSON, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT mcp_servers_pk PRIMARY KEY (workspace, name)
);
CREATE TABLE "metrics" (
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT NOT NULL, 
	timestamp BIGINT NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL, 
	step BIGINT DEFAULT '0' NOT NULL, 
	is_nan BOOLEAN DEFAULT '0' NOT NULL, 
	CONSTRAINT metric_pk PRIMARY KEY ("key", timestamp, step, run_uuid, value, is_nan), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid), 
	CHECK (is_nan IN (0, 1))
);
INSERT INTO "metrics" VALUES('trains',20.0,1797826606196,'2bf92223be714188be79d5138a51ed75',0,0);
INSERT INTO "metrics" VALUES('took_s',3.10509406999699422158e-01,1797826606196,'2bf92223be714188be79d5138a51ed75',0,0);
INSERT INTO "metrics" VALUES('clustered_trains',15.0,1797826606196,'2bf92223be714188be79d5138a51ed75',0,0);
INSERT INTO "metrics" VALUES('clusters',6.0,1797826606196,'2bf92223be714188be79d5138a51ed75',0,0);
INSERT INTO "metrics" VALUES('largest_cluster',3.0,1797826606196,'2bf92223be714188be79d5138a51ed75',0,0);
INSERT INTO "metrics" VALUES('conflicting_clusters',0.0,1797826606196,'2bf92223be714188be79d5138a51ed75',0,0);
INSERT INTO "metrics" VALUES('conflict_free_clusters',6.0,1797826606196,'2bf92223be714188be79d5138a51ed75',0,0);
INSERT INTO "metrics" VALUES('conflict_free_trains',15.0,1797826606196,'2bf92223be714188be79d5138a51ed75',0,0);
INSERT INTO "metrics" VALUES('paths_saved',9.0,1797826606196,'2bf92223be714188be79d5138a51ed75',0,0);
INSERT INTO "metrics" VALUES('clusters',2.0,1797826606201,'3efe9c3b14234bc8a8dcbe531f9dd1fc',0,0);
INSERT INTO "metrics" VALUES('types',2.0,1797826606201,'3efe9c3b14234bc8a8dcbe531f9dd1fc',0,0);
INSERT INTO "metrics" VALUES('noise_share',3.08641975308642235731e-02,1797826606201,'3efe9c3b14234bc8a8dcbe531f9dd1fc',0,0);
INSERT INTO "metrics" VALUES('silhouette',0.618049948062693,1797826606201,'3efe9c3b14234bc8a8dcbe531f9dd1fc',0,0);
INSERT INTO "metrics" VALUES('calinski_harabasz',7.09694142546097282318e+02,1797826606201,'3efe9c3b14234bc8a8dcbe531f9dd1fc',0,0);
INSERT INTO "metrics" VALUES('davies_bouldin',4.92073673399468503042e-01,1797826606201,'3efe9c3b14234bc8a8dcbe531f9dd1fc',0,0);
INSERT INTO "metrics" VALUES('balance',0.464944416587755,1797826606201,'3efe9c3b14234bc8a8dcbe531f9dd1fc',0,0);
INSERT INTO "metrics" VALUES('loss',2.28389817209445400436e+00,1797826606201,'3efe9c3b14234bc8a8dcbe531f9dd1fc',0,0);
INSERT INTO "metrics" VALUES('clusters',2.0,1797826606253,'d8b872b70a2246c680d7e95e8340a6c1',0,0);
INSERT INTO "metrics" VALUES('types',2.0,1797826606253,'d8b872b70a2246c680d7e95e8340a6c1',0,0);
INSERT INTO "metrics" VALUES('noise_share',3.08641975308642235731e-02,1797826606253,'d8b872b70a2246c680d7e95e8340a6c1',0,0);
INSERT INTO "metrics" VALUES('silhouette',0.618049948062693,1797826606253,'d8b872b70a2246c680d7e95e8340a6c1',0,0);
INSERT INTO "metrics" VALUES('calinski_harabasz',7.09694142546097282318e+02,1797826606253,'d8b872b70a2246c680d7e95e8340a6c1',0,0);
INSERT INTO "metrics" VALUES('davies_bouldin',4.92073673399468503042e-01,1797826606253,'d8b872b70a2246c680d7e95e8340a6c1',0,0);
INSERT INTO "metrics" VALUES('balance',0.464944416587755,1797826606253,'d8b872b70a2246c680d7e95e8340a6c1',0,0);
INSERT INTO "metrics" VALUES('loss',2.28389817209445400436e+00,1797826606253,'d8b872b70a2246c680d7e95e8340a6c1',0,0);
INSERT INTO "metrics" VALUES('clusters',2.0,1797826606304,'de65aced1dbf463493f6e80398ddc6f1',0,0);
INSERT INTO "metrics" VALUES('types',2.0,1797826606304,'de65aced1dbf463493f6e80398ddc6f1',0,0);
INSERT INTO "metrics" VALUES('noise_share',3.08641975308643345954e-03,1797826606304,'de65aced1dbf463493f6e80398ddc6f1',0,0);
INSERT INTO "metrics" VALUES('silhouette',5.97978966527975441813e-01,1797826606304,'de65aced1dbf463493f6e80398ddc6f1',0,0);
INSERT INTO "metrics" VALUES('calinski_harabasz',580.280169630338,1797826606304,'de65aced1dbf463493f6e80398ddc6f1',0,0);
INSERT INTO "metrics" VALUES('davies_bouldin',5.44437892393052624839e-01,1797826606304,'de65aced1dbf463493f6e80398ddc6f1',0,0);
INSERT INTO "metrics" VALUES('balance',4.85460760745913377789e-01,1797826606304,'de65aced1dbf463493f6e80398ddc6f1',0,0);
INSERT INTO "metrics" VALUES('loss',2.28964483751928771226e+00,1797826606304,'de65aced1dbf463493f6e80398ddc6f1',0,0);
INSERT INTO "metrics" VALUES('trains',20.0,1797826606416,'6b64b0ca005c4908b12b86684931e848',0,0);
INSERT INTO "metrics" VALUES('took_s',2.22164784000597137492e-01,1797826606416,'6b64b0ca005c4908b12b86684931e848',0,0);
INSERT INTO "metrics" VALUES('clustered_trains',15.0,1797826606416,'6b64b0ca005c4908b12b86684931e848',0,0);
INSERT INTO "metrics" VALUES('clusters',6.0,1797826606416,'6b64b0ca005c4908b12b86684931e848',0,0);
INSERT INTO "metrics" VALUES('largest_cluster',3.0,1797826606416,'6b64b0ca005c4908b12b86684931e848',0,0);
INSERT INTO "metrics" VALUES('conflicting_clusters',0.0,1797826606416,'6b64b0ca005c4908b12b86684931e848',0,0);
INSERT INTO "metrics" VALUES('conflict_free_clusters',6.0,1797826606416,'6b64b0ca005c4908b12b86684931e848',0,0);
INSERT INTO "metrics" VALUES('conflict_free_trains',15.0,1797826606416,'6b64b0ca005c4908b12b86684931e848',0,0);
INSERT INTO "metrics" VALUES('paths_saved',9.0,1797826606416,'6b64b0ca005c4908b12b86684931e848',0,0);
INSERT INTO "metrics" VALUES('loss',-9.0,1797826606832,'975aecc4fe484e37b36d056d985c08c8',0,0);
INSERT INTO "metrics" VALUES('clustered_trains',15.0,1797826606832,'975aecc4fe484e37b36d056d985c08c8',0,0);
INSERT INTO "metrics" VALUES('clusters',6.0,1797826606832,'975aecc4fe484e37b36d056d985c08c8',0,0);
INSERT INTO "metrics" VALUES('largest_cluster',3.0,1797826606832,'975aecc4fe484e37b36d056d985c08c8',0,0);
INSERT INTO "metrics" VALUES('conflicting_clusters',0.0,1797826606832,'975aecc4fe484e37b36d056d985c08c8',0,0);
INSERT INTO "metrics" VALUES('conflict_free_clusters',6.0,1797826606832,'975aecc4fe484e37b36d056d985c08c8',0,0);
INSERT INTO "metrics" VALUES('conflict_free_trains',15.0,1797826606832,'975aecc4fe484e37b36d056d985c08c8',0,0);
INSERT INTO "metrics" VALUES('paths_saved',9.0,1797826606832,'975aecc4fe484e37b36d056d985c08c8',0,0);
INSERT INTO "metrics" VALUES('trains',20.0,1797826606967,'234510f2686e4af3a29b710015acd42a',0,0);
INSERT INTO "metrics" VALUES('took_s',9.75920299997596885077e-02,1797826606967,'234510f2686e4af3a29b710015acd42a',0,0);
INSERT INTO "metrics" VALUES('clustered_trains',18.0,1797826606967,'234510f2686e4af3a29b710015acd42a',0,0);
INSERT INTO "metrics" VALUES('clusters',6.0,1797826606967,'234510f2686e4af3a29b710015acd42a',0,0);
INSERT INTO "metrics" VALUES('largest_cluster',4.0,1797826606967,'234510f2686e4af3a29b710015acd42a',0,0);
INSERT INTO "metrics" VALUES('conflicting_clusters',1.0,1797826606967,'234510f2686e4af3a29b710015acd42a',0,0);
INSERT INTO "metrics" VALUES('conflict_free_clusters',5.0,1797826606967,'234510f2686e4af3a29b710015acd42a',0,0);
INSERT INTO "metrics" VALUES('conflict_free_trains',14.0,1797826606967,'234510f2686e4af3a29b710015acd42a',0,0);
INSERT INTO "metrics" VALUES('paths_saved',6.0,1797826606967,'234510f2686e4af3a29b710015acd42a',0,0);
INSERT INTO "metrics" VALUES('trains',20.0,1797826607111,'01df2fb77f0b425d830eaf9b02eaad27',0,0);
INSERT INTO "metrics" VALUES('took_s',8.15546369994990527629e-02,1797826607111,'01df2fb77f0b425d830eaf9b02eaad27',0,0);
INSERT INTO "metrics" VALUES('clustered_trains',20.0,1797826607111,'01df2fb77f0b425d830eaf9b02eaad27',0,0);
INSERT INTO "metrics" VALUES('clusters',8.0,1797826607111,'01df2fb77f0b425d830eaf9b02eaad27',0,0);
INSERT INTO "metrics" VALUES('largest_cluster',3.0,1797826607111,'01df2fb77f0b425d830eaf9b02eaad27',0,0);
INSERT INTO "metrics" VALUES('conflicting_clusters',1.0,1797826607111,'01df2fb77f0b425d830eaf9b02eaad27',0,0);
INSERT INTO "metrics" VALUES('conflict_free_clusters',7.0,1797826607111,'01df2fb77f0b425d830eaf9b02eaad27',0,0);
INSERT INTO "metrics" VALUES('conflict_free_trains',18.0,1797826607111,'01df2fb77f0b425d830eaf9b02eaad27',0,0);
INSERT INTO "metrics" VALUES('paths_saved',9.0,1797826607111,'01df2fb77f0b425d830eaf9b02eaad27',0,0);
INSERT INTO "metrics" VALUES('trains',20.0,1797826607181,'5da8dd8856804b59be359c465d25f773',0,0);
INSERT INTO "metrics" VALUES('took_s',1.13734309998108074069e-02,1797826607181,'5da8dd8856804b59be359c465d25f773',0,0);
INSERT INTO "metrics" VALUES('clustered_trains',18.0,1797826607181,'5da8dd8856804b59be359c465d25f773',0,0);
INSERT INTO "metrics" VALUES('clusters',6.0,1797826607181,'5da8dd8856804b59be359c465d25f773',0,0);
INSERT INTO "metrics" VALUES('largest_cluster',4.0,1797826607181,'5da8dd8856804b59be359c465d25f773',0,0);
INSERT INTO "metrics" VALUES('conflicting_clusters',1.0,1797826607181,'5da8dd8856804b59be359c465d25f773',0,0);
INSERT INTO "metrics" VALUES('conflict_free_clusters',5.0,1797826607181,'5da8dd8856804b59be359c465d25f773',0,0);
INSERT INTO "metrics" VALUES('conflict_free_trains',14.0,1797826607181,'5da8dd8856804b59be359c465d25f773',0,0);
INSERT INTO "metrics" VALUES('paths_saved',6.0,1797826607181,'5da8dd8856804b59be359c465d25f773',0,0);
INSERT INTO "metrics" VALUES('trains',20.0,1797826607256,'757cb1b3acc44280a0699d39f5de1a0f',0,0);
INSERT INTO "metrics" VALUES('took_s',1.42264740999962668865e-01,1797826607256,'757cb1b3acc44280a0699d39f5de1a0f',0,0);
INSERT INTO "metrics" VALUES('clustered_trains',17.0,1797826607256,'757cb1b3acc44280a0699d39f5de1a0f',0,0);
INSERT INTO "metrics" VALUES('clusters',7.0,1797826607256,'757cb1b3acc44280a0699d39f5de1a0f',0,0);
INSERT INTO "metrics" VALUES('largest_cluster',3.0,1797826607256,'757cb1b3acc44280a0699d39f5de1a0f',0,0);
INSERT INTO "metrics" VALUES('conflicting_clusters',1.0,1797826607256,'757cb1b3acc44280a0699d39f5de1a0f',0,0);
INSERT INTO "metrics" VALUES('conflict_free_clusters',6.0,1797826607256,'757cb1b3acc44280a0699d39f5de1a0f',0,0);
INSERT INTO "metrics" VALUES('conflict_free_trains',15.0,1797826607256,'757cb1b3acc44280a0699d39f5de1a0f',0,0);
INSERT INTO "metrics" VALUES('paths_saved',9.0,1797826607256,'757cb1b3acc44280a0699d39f5de1a0f',0,0);
INSERT INTO "metrics" VALUES('trains',20.0,1797826607352,'d0c07d2fd0974c80b5618540dea426a2',0,0);
INSERT INTO "metrics" VALUES('took_s',8.38729400038573658093e-03,1797826607352,'d0c07d2fd0974c80b5618540dea426a2',0,0);
INSERT INTO "metrics" VALUES('clustered_trains',18.0,1797826607352,'d0c07d2fd0974c80b5618540dea426a2',0,0);
INSERT INTO "metrics" VALUES('clusters',6.0,1797826607352,'d0c07d2fd0974c80b5618540dea426a2',0,0);
INSERT INTO "metrics" VALUES('largest_cluster',4.0,1797826607352,'d0c07d2fd0974c80b5618540dea426a2',0,0);
INSERT INTO "metrics" VALUES('conflicting_clusters',1.0,1797826607352,'d0c07d2fd0974c80b5618540dea426a2',0,0);
INSERT INTO "metrics" VALUES('conflict_free_clusters',5.0,1797826607352,'d0c07d2fd0974c80b5618540dea426a2',0,0);
INSERT INTO "metrics" VALUES('conflict_free_trains',14.0,1797826607352,'d0c07d2fd0974c80b5618540dea426a2',0,0);
INSERT INTO "metrics" VALUES('paths_saved',6.0,1797826607352,'d0c07d2fd0974c80b5618540dea426a2',0,0);
INSERT INTO "metrics" VALUES('trains',20.0,1797826607450,'4a4ee61c7dd34bf591bcb166a14c1e78',0,0);
INSERT INTO "metrics" VALUES('took_s',1.3486621999618364498e-02,1797826607450,'4a4ee61c7dd34bf591bcb166a14c1e78',0,0);
INSERT INTO "metrics" VALUES('clustered_trains',15.0,1797826607450,'4a4ee61c7dd34bf591bcb166a14c1e78',0,0);
INSERT INTO "metrics" VALUES('clusters',6.0,1797826607450,'4a4ee61c7dd34bf591bcb166a14c1e78',0,0);
INSERT INTO "metrics" VALUES('largest_cluster',3.0,1797826607450,'4a4ee61c7dd34bf591bcb166a14c1e78',0,0);
INSERT INTO "metrics" VALUES('conflicting_clusters',0.0,1797826607450,'4a4ee61c7dd34bf591bcb166a14c1e78',0,0);
INSERT INTO "metrics" VALUES('conflict_free_clusters',6.0,1797826607450,'4a4ee61c7dd34bf591bcb166a14c1e78',0,0);
INSERT INTO "metrics" VALUES('conflict_free_trains',15.0,1797826607450,'4a4ee61c7dd34bf591bcb166a14c1e78',0,0);
INSERT INTO "metrics" VALUES('paths_saved',9.0,1797826607450,'4a4ee61c7dd34bf591bcb166a14c1e78',0,0);
INSERT INTO "metrics" VALUES('trains',20.0,1797826607537,'d8e4e7bc0edc4fc8aa5eae9ff96f1458',0,0);
INSERT INTO "metrics" VALUES('took_s',1.17365619998963666148e-02,1797826607537,'d8e4e7bc0edc4fc8aa5eae9ff96f1458',0,0);
INSERT INTO "metrics" VALUES('clustered_trains',20.0,1797826607537,'d8e4e7bc0edc4fc8aa5eae9ff96f1458',0,0);
INSERT INTO "metrics" VALUES('clusters',8.0,1797826607537,'d8e4e7bc0edc4fc8aa5eae9ff96f1458',0,0);
INSERT INTO "metrics" VALUES('largest_cluster',3.0,1797826607537,'d8e4e7bc0edc4fc8aa5eae9ff96f1458',0,0);
INSERT INTO "metrics" VALUES('conflicting_clusters',1.0,1797826607537,'d8e4e7bc0edc4fc8aa5eae9ff96f1458',0,0);
INSERT INTO "metrics" VALUES('conflict_free_clusters',7.0,1797826607537,'d8e4e7bc0edc4fc8aa5eae9ff96f1458',0,0);
INSERT INTO "metrics" VALUES('conflict_free_trains',18.0,1797826607537,'d8e4e7bc0edc4fc8aa5eae9ff96f1458',0,0);
INSERT INTO "metrics" VALUES('paths_saved',9.0,1797826607537,'d8e4e7bc0edc4fc8aa5eae9ff96f1458',0,0);
INSERT INTO "metrics" VALUES('trains',20.0,1797826607650,'a45e460344c641898d64ac73a38714c6',0,0);
INSERT INTO "metrics" VALUES('took_s',1.69084179997298633679e-02,1797826607650,'a45e460344c641898d64ac73a38714c6',0,0);
INSERT INTO "metrics" VALUES('clustered_trains',20.0,1797826607650,'a45e460344c641898d64ac73a38714c6',0,0);
INSERT INTO "metrics" VALUES('clusters',8.0,1797826607650,'a45e460344c641898d64ac73a38714c6',0,0);
INSERT INTO "metrics" VALUES('largest_cluster',3.0,1797826607650,'a45e460344c641898d64ac73a38714c6',0,0);
INSERT INTO "metrics" VALUES('conflicting_clusters',1.0,1797826607650,'a45e460344c641898d64ac73a38714c6',0,0);
INSERT INTO "metrics" VALUES('conflict_free_clusters',7.0,1797826607650,'a45e460344c641898d64ac73a38714c6',0,0);
INSERT INTO "metrics" VALUES('conflict_free_trains',18.0,1797826607650,'a45e460344c641898d64ac73a38714c6',0,0);
INSERT INTO "metrics" VALUES('paths_saved',9.0,1797826607650,'a45e460344c641898d64ac73a38714c6',0,0);
INSERT INTO "metrics" VALUES('trains',20.0,1797826607765,'626756bd0fe4454f9299ae94abe61b09',0,0);
INSERT INTO "metrics" VALUES('took_s',2.05279759993572952225e-02,1797826607765,'626756bd0fe4454f9299ae94abe61b09',0,0);
INSERT INTO "metrics" VALUES('clustered_trains',18.0,1797826607765,'626756bd0fe4454f9299ae94abe61b09',0,0);
INSERT INTO "metrics" VALUES('clusters',6.0,1797826607765,'626756bd0fe4454f9299ae94abe61b09',0,0);
INSERT INTO "metrics" VALUES('largest_cluster',4.0,1797826607765,'626756bd0fe4454f9299ae94abe61b09',0,0);
INSERT INTO "metrics" VALUES('conflicting_clusters',1.0,1797826607765,'626756bd0fe4454f9299ae94abe61b09',0,0);
INSERT INTO "metrics" VALUES('conflict_free_clusters',5.0,1797826607765,'626756bd0fe4454f9299ae94abe61b09',0,0);
INSERT INTO "metrics" VALUES('conflict_free_trains',14.0,1797826607765,'626756bd0fe4454f9299ae94abe61b09',0,0);
INSERT INTO "metrics" VALUES('paths_saved',6.0,1797826607765,'626756bd0fe4454f9299ae94abe61b09',0,0);
INSERT INTO "metrics" VALUES('trains',20.0,1797826607839,'fe520374d1ed43f393b5f4f60fd53463',0,0);
INSERT INTO "metrics" VALUES('took_s',1.47840438000457652378e-01,1797826607839,'fe520374d1ed43f393b5f4f60fd53463',0,0);
INSERT INTO "metrics" VALUES('clustered_trains',15.0,1797826607839,'fe520374d1ed43f393b5f4f60fd53463',0,0);
INSERT INTO "metrics" VALUES('clusters',6.0,1797826607839,'fe520374d1ed43f393b5f4f60fd53463',0,0);
INSERT INTO "metrics" VALUES('largest_cluster',3.0,1797826607839,'fe520374d1ed43f393b5f4f60fd53463',0,0);
INSERT INTO "metrics" VALUES('conflicting_clusters',0.0,1797826607839,'fe520374d1ed43f393b5f4f60fd53463',0,0);
INSERT INTO "metrics" VALUES('conflict_free_clusters',6.0,1797826607839,'fe520374d1ed43f393b5f4f60fd53463',0,0);
INSERT INTO "metrics" VALUES('conflict_free_trains',15.0,1797826607839,'fe520374d1ed43f393b5f4f60fd53463',0,0);
INSERT INTO "metrics" VALUES('paths_saved',9.0,1797826607839,'fe520374d1ed43f393b5f4f60fd53463',0,0);
INSERT INTO "metrics" VALUES('trains',20.0,1797826607912,'47d96b931d44469abe616f1001ce68bc',0,0);
INSERT INTO "metrics" VALUES('took_s',1.56142300000283285044e-01,1797826607912,'47d96b931d44469abe616f1001ce68bc',0,0);
INSERT INTO "metrics" VALUES('clustered_trains',20.0,1797826607912,'47d96b931d44469abe616f1001ce68bc',0,0);
INSERT INTO "metrics" VALUES('clusters',8.0,1797826607912,'47d96b931d44469abe616f1001ce68bc',0,0);
INSERT INTO "metrics" VALUES('largest_cluster',3.0,1797826607912,'47d96b931d44469abe616f1001ce68bc',0,0);
INSERT INTO "metrics" VALUES('conflicting_clusters',1.0,1797826607912,'47d96b931d44469abe616f1001ce68bc',0,0);
INSERT INTO "metrics" VALUES('conflict_free_clusters',7.0,1797826607912,'47d96b931d44469abe616f1001ce68bc',0,0);
INSERT INTO "metrics" VALUES('conflict_free_trains',18.0,1797826607912,'47d96b931d44469abe616f1001ce68bc',0,0);
INSERT INTO "metrics" VALUES('paths_saved',9.0,1797826607912,'47d96b931d44469abe616f1001ce68bc',0,0);
INSERT INTO "metrics" VALUES('trains',20.0,1797826607986,'199b9cc7165342aa9dcd0243d03c0779',0,0);
INSERT INTO "metrics" VALUES('took_s',1.6640959799951815512e-01,1797826607986,'199b9cc7165342aa9dcd0243d03c0779',0,0);
INSERT INTO "metrics" VALUES('clustered_trains',17.0,1797826607986,'199b9cc7165342aa9dcd0243d03c0779',0,0);
INSERT INTO "metrics" VALUES('clusters',7.0,1797826607986,'199b9cc7165342aa9dcd0243d03c0779',0,0);
INSERT INTO "metrics" VALUES('largest_cluster',3.0,1797826607986,'199b9cc7165342aa9dcd0243d03c0779',0,0);
INSERT INTO "metrics" VALUES('conflicting_clusters',1.0,1797826607986,'199b9cc7165342aa9dcd0243d03c0779',0,0);
INSERT INTO "metrics" VALUES('conflict_free_clusters',6.0,1797826607986,'199b9cc7165342aa9dcd0243d03c0779',0,0);
INSERT INTO "metrics" VALUES('conflict_free_trains',15.0,1797826607986,'199b9cc7165342aa9dcd0243d03c0779',0,0);
INSERT INTO "metrics" VALUES('paths_saved',9.0,1797826607986,'199b9cc7165342aa9dcd0243d03c0779',0,0);
INSERT INTO "metrics" VALUES('trains',20.0,1797826608061,'3b2bf8d11d6742b3b68848e1adeff8b1',0,0);
INSERT INTO "metrics" VALUES('took_s',1.23632838000048650428e-01,1797826608061,'3b2bf8d11d6742b3b68848e1adeff8b1',0,0);
INSERT INTO "metrics" VALUES('clustered_trains',17.0,1797826608061,'3b2bf8d11d6742b3b68848e1adeff8b1',0,0);
INSERT INTO "metrics" VALUES('clusters',7.0,1797826608061,'3b2bf8d11d6742b3b68848e1adeff8b1',0,0);
INSERT INTO "metrics" VALUES('largest_cluster',3.0,1797826608061,'3b2bf8d11d6742b3b68848e1adeff8b1',0,0);
INSERT INTO "metrics" VALUES('conflicting_clusters',1.0,1797826608061,'3b2bf8d11d6742b3b68848e1adeff8b1',0,0);
INSERT INTO "metrics" VALUES('conflict_free_clusters',6.0,1797826608061,'3b2bf8d11d6742b3b68848e1adeff8b1',0,0);
INSERT INTO "metrics" VALUES('conflict_free_trains',15.0,1797826608061,'3b2bf8d11d6742b3b68848e1adeff8b1',0,0);
INSERT INTO "metrics" VALUES('paths_saved',9.0,1797826608061,'3b2bf8d11d6742b3b68848e1adeff8b1',0,0);
INSERT INTO "metrics" VALUES('mae',4.43640776699029117926e+01,1797826610751,'f236cbf7014c456580f37e26db03b7a7',0,0);
INSERT INTO "metrics" VALUES('mad',4.43640776699029117926e+01,1797826610751,'f236cbf7014c456580f37e26db03b7a7',0,0);
INSERT INTO "metrics" VALUES('rmse',1.36066249569261884741e+02,1797826610751,'f236cbf7014c456580f37e26db03b7a7',0,0);
INSERT INTO "metrics" VALUES('r2',0.885119664802833,1797826610751,'f236cbf7014c456580f37e26db03b7a7',0,0);
INSERT INTO "metrics" VALUES('mae_min',7.39401294498381878028e-01,1797826610751,'f236cbf7014c456580f37e26db03b7a7',0,0);
INSERT INTO "metrics" VALUES('gain',-0.0921367112810707,1797826610751,'f236cbf7014c456580f37e26db03b7a7',0,0);
INSERT INTO "metrics" VALUES('mae',4.06213592233009705961e+01,1797826610836,'5416520eb63f45e09f664590040a80d0',0,0);
INSERT INTO "metrics" VALUES('mad',4.06213592233009705961e+01,1797826610836,'5416520eb63f45e09f664590040a80d0',0,0);
INSERT INTO "metrics" VALUES('rmse',1.35205390324555963844e+02,1797826610836,'5416520eb63f45e09f664590040a80d0',0,0);
INSERT INTO "metrics" VALUES('r2',8.86568708245146774871e-01,1797826610836,'5416520eb63f45e09f664590040a80d0',0,0);
INSERT INTO "metrics" VALUES('mae_min',6.77022653721682798888e-01,1797826610836,'5416520eb63f45e09f664590040a80d0',0,0);
INSERT INTO "metrics" VALUES('gain',0.0,1797826610836,'5416520eb63f45e09f664590040a80d0',0,0);
INSERT INTO "metrics" VALUES('mae',3.73689320388349486288e+01,1797826610932,'211f85a89d334c0a96f519c9761e5250',0,0);
INSERT INTO "metrics" VALUES('mad',3.73689320388349486288e+01,1797826610932,'211f85a89d334c0a96f519c9761e5250',0,0);
INSERT INTO "metrics" VALUES('rmse',1.34210637229807787211e+02,1797826610932,'211f85a89d334c0a96f519c9761e5250',0,0);
INSERT INTO "metrics" VALUES('r2',8.88231675097546746755e-01,1797826610932,'211f85a89d334c0a96f519c9761e5250',0,0);
INSERT INTO "metrics" VALUES('mae_min',6.22815533980582425321e-01,1797826610932,'211f85a89d334c0a96f519c9761e5250',0,0);
INSERT INTO "metrics" VALUES('gain',8.00669216061186128641e-02,1797826610932,'211f85a89d334c0a96f519c9761e5250',0,0);
INSERT INTO "metrics" VALUES('loss',2.33333333333333321486e+01,1797826611346,'a5755f598f2544378b3d2973e6217b4b',0,0);
INSERT INTO "metrics" VALUES('validation_rmse',7.91770168672702681069e+01,1797826611346,'a5755f598f2544378b3d2973e6217b4b',0,0);
INSERT INTO "metrics" VALUES('mae',2.77620081411126193413e+02,1797826619410,'ef5f85b9bf1246a9991b306be0e60942',0,0);
INSERT INTO "metrics" VALUES('mad',2.77620081411126193413e+02,1797826619410,'ef5f85b9bf1246a9991b306be0e60942',0,0);
INSERT INTO "metrics" VALUES('rmse',4.79566213418874212962e+02,1797826619410,'ef5f85b9bf1246a9991b306be0e60942',0,0);
INSERT INTO "metrics" VALUES('r2',-1.43347459554924672175e-01,1797826619410,'ef5f85b9bf1246a9991b306be0e60942',0,0);
INSERT INTO "metrics" VALUES('gain',-1.6332065430603637246e-01,1797826619410,'ef5f85b9bf1246a9991b306be0e60942',0,0);
INSERT INTO "metrics" VALUES('mae',2.38644504748982370749e+02,1797826619530,'fa601ccc4bf94cb0a5609434a093bcec',0,0);
INSERT INTO "metrics" VALUES('mad',2.38644504748982370749e+02,1797826619530,'fa601ccc4bf94cb0a5609434a093bcec',0,0);
INSERT INTO "metrics" VALUES('rmse',4.16927182420356132316e+02,1797826619530,'fa601ccc4bf94cb0a5609434a093bcec',0,0);
INSERT INTO "metrics" VALUES('r2',1.35825402942594153365e-01,1797826619530,'fa601ccc4bf94cb0a5609434a093bcec',0,0);
INSERT INTO "metrics" VALUES('gain',0.0,1797826619530,'fa601ccc4bf94cb0a5609434a093bcec',0,0);
INSERT INTO "metrics" VALUES('mae',2.55493894165535948568e+02,1797826619656,'fec3e59cdf0a4d6b813cf7f3a0531771',0,0);
INSERT INTO "metrics" VALUES('mad',2.55493894165535948568e+02,1797826619656,'fec3e59cdf0a4d6b813cf7f3a0531771',0,0);
INSERT INTO "metrics" VALUES('rmse',4.11362304697350566595e+02,1797826619656,'fec3e59cdf0a4d6b813cf7f3a0531771',0,0);
INSERT INTO "metrics" VALUES('r2',1.58740349542119796311e-01,1797826619656,'fec3e59cdf0a4d6b813cf7f3a0531771',0,0);
INSERT INTO "metrics" VALUES('gain',-7.06045564898993838198e-02,1797826619656,'fec3e59cdf0a4d6b813cf7f3a0531771',0,0);
INSERT INTO "metrics" VALUES('mae',2.15416553595658086814e+02,1797826619815,'8ac29330e43145b9a4ba7b01114e016e',0,0);
INSERT INTO "metrics" VALUES('mad',2.15416553595658086814e+02,1797826619815,'8ac29330e43145b9a4ba7b01114e016e',0,0);
INSERT INTO "metrics" VALUES('rmse',3.53939829611015397857e+02,1797826619815,'8ac29330e43145b9a4ba7b01114e016e',0,0);
INSERT INTO "metrics" VALUES('r2',3.77212411087885834959e-01,1797826619815,'8ac29330e43145b9a4ba7b01114e016e',0,0);
INSERT INTO "metrics" VALUES('coverage',6.93351424694708229345e-01,1797826619815,'8ac29330e43145b9a4ba7b01114e016e',0,0);
INSERT INTO "metrics" VALUES('band_s',3.89962008141112619341e+02,1797826619815,'8ac29330e43145b9a4ba7b01114e016e',0,0);
INSERT INTO "metrics" VALUES('pinball_s',6.67457259158751696741e+01,1797826619815,'8ac29330e43145b9a4ba7b01114e016e',0,0);
INSERT INTO "metrics" VALUES('gain',9.73328557376862413264e-02,1797826619815,'8ac29330e43145b9a4ba7b01114e016e',0,0);
INSERT INTO "metrics" VALUES('alarms',0.0,1797826619973,'8ac29330e43145b9a4ba7b01114e016e',0,0);
INSERT INTO "metrics" VALUES('chance_brier',1.38005398230087918814e-02,1797826619973,'8ac29330e43145b9a4ba7b01114e016e',0,0);
INSERT INTO "metrics" VALUES('loss',1.64287838030332522974e+02,1797826620013,'42b5ad2debfb4c58941d2640baa53b3b',0,0);
INSERT INTO "metrics" VALUES('validation_rmse',2.84238823232420770633e+02,1797826620013,'42b5ad2debfb4c58941d2640baa53b3b',0,0);
INSERT INTO "metrics" VALUES('validation_pinball',4.84717948717948772258e+01,1797826626530,'a9da73b5629647d8acb492f1a6c76b40',0,0);
INSERT INTO "metrics" VALUES('pinball',1.25822307692307688853e+02,1797826626530,'a9da73b5629647d8acb492f1a6c76b40',0,0);
INSERT INTO "metrics" VALUES('mad',4.17569230769230784975e+02,1797826626530,'a9da73b5629647d8acb492f1a6c76b40',0,0);
INSERT INTO "metrics" VALUES('rmse',5.83121619016224258282e+02,1797826626530,'a9da73b5629647d8acb492f1a6c76b40',0,0);
INSERT INTO "metrics" VALUES('mae',4.17569230769230784975e+02,1797826626530,'a9da73b5629647d8acb492f1a6c76b40',0,0);
INSERT INTO "metrics" VALUES('coverage',0.7,1797826626530,'a9da73b5629647d8acb492f1a6c76b40',0,0);
INSERT INTO "metrics" VALUES('gain',1.11022302462515654042e-16,1797826626530,'a9da73b5629647d8acb492f1a6c76b40',0,0);
INSERT INTO "metrics" VALUES('mae',4.17569230769230784975e+02,1797826626631,'a74bbdad329146e191c7d83217bf654e',0,0);
INSERT INTO "metrics" VALUES('mad',4.17569230769230784975e+02,1797826626631,'a74bbdad329146e191c7d83217bf654e',0,0);
INSERT INTO "metrics" VALUES('rmse',5.83121619016224258282e+02,1797826626631,'a74bbdad329146e191c7d83217bf654e',0,0);
INSERT INTO "metrics" VALUES('pinball',1.25822307692307688853e+02,1797826626631,'a74bbdad329146e191c7d83217bf654e',0,0);
INSERT INTO "metrics" VALUES('coverage',0.7,1797826626631,'a74bbdad329146e191c7d83217bf654e',0,0);
INSERT INTO "metrics" VALUES('gain',1.11022302462515654042e-16,1797826626631,'a74bbdad329146e191c7d83217bf654e',0,0);
INSERT INTO "metrics" VALUES('validation_pinball',4.87364102564102594792e+01,1797826626782,'7dc45bfe63a846ed80c6f63faaa1449a',0,0);
INSERT INTO "metrics" VALUES('pinball',1.17385692307692309551e+02,1797826626782,'7dc45bfe63a846ed80c6f63faaa1449a',0,0);
INSERT INTO "metrics" VALUES('mad',3.36446153846153833905e+02,1797826626782,'7dc45bfe63a846ed80c6f63faaa1449a',0,0);
INSERT INTO "metrics" VALUES('rmse',4.39655146910767086849e+02,1797826626782,'7dc45bfe63a846ed80c6f63faaa1449a',0,0);
INSERT INTO "metrics" VALUES('mae',3.36446153846153833905e+02,1797826626782,'7dc45bfe63a846ed80c6f63faaa1449a',0,0);
INSERT INTO "metrics" VALUES('coverage',0.7,1797826626782,'7dc45bfe63a846ed80c6f63faaa1449a',0,0);
INSERT INTO "metrics" VALUES('gain',6.70518252236059764115e-02,1797826626782,'7dc45bfe63a846ed80c6f63faaa1449a',0,0);
INSERT INTO "metrics" VALUES('validation_pinball',5.0383333333333339965e+01,1797826626949,'64dd756c307449b3b5a7f794da19c82d',0,0);
INSERT INTO "metrics" VALUES('pinball',1.22826923076923080204e+02,1797826626949,'64dd756c307449b3b5a7f794da19c82d',0,0);
INSERT INTO "metrics" VALUES('mad',4.81615384615384641616e+02,1797826626949,'64dd756c307449b3b5a7f794da19c82d',0,0);
INSERT INTO "metrics" VALUES('rmse',6.80078546745587118492e+02,1797826626949,'64dd756c307449b3b5a7f794da19c82d',0,0);
INSERT INTO "metrics" VALUES('mae',4.81615384615384641616e+02,1797826626949,'64dd756c307449b3b5a7f794da19c82d',0,0);
INSERT INTO "metrics" VALUES('coverage',0.7,1797826626949,'64dd756c307449b3b5a7f794da19c82d',0,0);
INSERT INTO "metrics" VALUES('gain',2.38064669955798668965e-02,1797826626949,'64dd756c307449b3b5a7f794da19c82d',0,0);
INSERT INTO "metrics" VALUES('validation_pinball',5.0705555555555562818e+01,1797826627114,'511ceca86b6b4507b4efbd22450538d0',0,0);
INSERT INTO "metrics" VALUES('pinball',1.22826923076923080204e+02,1797826627114,'511ceca86b6b4507b4efbd22450538d0',0,0);
INSERT INTO "metrics" VALUES('mad',4.81615384615384641616e+02,1797826627114,'511ceca86b6b4507b4efbd22450538d0',0,0);
INSERT INTO "metrics" VALUES('rmse',6.80078546745587118492e+02,1797826627114,'511ceca86b6b4507b4efbd22450538d0',0,0);
INSERT INTO "metrics" VALUES('mae',4.81615384615384641616e+02,1797826627114,'511ceca86b6b4507b4efbd22450538d0',0,0);
INSERT INTO "metrics" VALUES('coverage',0.7,1797826627114,'511ceca86b6b4507b4efbd22450538d0',0,0);
INSERT INTO "metrics" VALUES('gain',2.38064669955798668965e-02,1797826627114,'511ceca86b6b4507b4efbd22450538d0',0,0);
INSERT INTO "metrics" VALUES('validation_pinball',5.22976923076923085878e+01,1797826627259,'e0718071bddb4803b10d98b1bc854f87',0,0);
INSERT INTO "metrics" VALUES('pinball',1.19387538461538454724e+02,1797826627259,'e0718071bddb4803b10d98b1bc854f87',0,0);
INSERT INTO "metrics" VALUES('mad',3.51569230769230784967e+02,1797826627259,'e0718071bddb4803b10d98b1bc854f87',0,0);
INSERT INTO "metrics" VALUES('rmse',4.64315118460264216089e+02,1797826627259,'e0718071bddb4803b10d98b1bc854f87',0,0);
INSERT INTO "metrics" VALUES('mae',3.51569230769230784967e+02,1797826627259,'e0718071bddb4803b10d98b1bc854f87',0,0);
INSERT INTO "metrics" VALUES('coverage',0.7,1797826627259,'e0718071bddb4803b10d98b1bc854f87',0,0);
INSERT INTO "metrics" VALUES('gain',5.11417200080701572773e-02,1797826627259,'e0718071bddb4803b10d98b1bc854f87',0,0);
INSERT INTO "metrics" VALUES('loss',66.1,1797826627340,'a1ad60adc9bb4f7185bf9e23afc99cd2',0,0);
INSERT INTO "metrics" VALUES('mad',66.1,1797826627340,'a1ad60adc9bb4f7185bf9e23afc99cd2',0,0);
INSERT INTO "metrics" VALUES('rmse',1.03161766173326057587e+02,1797826627340,'a1ad60adc9bb4f7185bf9e23afc99cd2',0,0);
INSERT INTO "metrics" VALUES('loss',66.475,1797826627377,'e8be1342b53c4538a250d99a83b8c94b',0,0);
INSERT INTO "metrics" VALUES('mad',6.64753739047143454854e+01,1797826627377,'e8be1342b53c4538a250d99a83b8c94b',0,0);
INSERT INTO "metrics" VALUES('rmse',1.03331736892267073808e+02,1797826627377,'e8be1342b53c4538a250d99a83b8c94b',0,0);
INSERT INTO "metrics" VALUES('loss',75.048,1797826627417,'1db3400d962b4a78a42fb3d74d435159',0,0);
INSERT INTO "metrics" VALUES('mad',7.50475731517313420209e+01,1797826627417,'1db3400d962b4a78a42fb3d74d435159',0,0);
INSERT INTO "metrics" VALUES('rmse',1.05556842114959920303e+02,1797826627417,'1db3400d962b4a78a42fb3d74d435159',0,0);
INSERT INTO "metrics" VALUES('loss',90.322,1797826627464,'412280b9c9654948ab4f126558765514',0,0);
INSERT INTO "metrics" VALUES('mad',90.3218390647998,1797826627464,'412280b9c9654948ab4f126558765514',0,0);
INSERT INTO "metrics" VALUES('rmse',1.25722453988988249308e+02,1797826627464,'412280b9c9654948ab4f126558765514',0,0);
INSERT INTO "metrics" VALUES('loss',90.322,1797826627509,'0b46b96b977344f9997d0fd9ea0aaf14',0,0);
INSERT INTO "metrics" VALUES('mad',90.3218390647998,1797826627509,'0b46b96b977344f9997d0fd9ea0aaf14',0,0);
INSERT INTO "metrics" VALUES('rmse',1.25722453988988249308e+02,1797826627509,'0b46b96b977344f9997d0fd9ea0aaf14',0,0);
INSERT INTO "metrics" VALUES('loss',90.322,1797826627542,'b32143e1448543b3916b4e67aaea5ee7',0,0);
INSERT INTO "metrics" VALUES('mad',90.3218390647998,1797826627542,'b32143e1448543b3916b4e67aaea5ee7',0,0);
INSERT INTO "metrics" VALUES('rmse',1.25722453988988249308e+02,1797826627542,'b32143e1448543b3916b4e67aaea5ee7',0,0);
INSERT INTO "metrics" VALUES('loss',66.1,1797826627572,'9a661e6b03204175992f74b13e404a46',0,0);
INSERT INTO "metrics" VALUES('mad',66.1,1797826627572,'9a661e6b03204175992f74b13e404a46',0,0);
INSERT INTO "metrics" VALUES('rmse',1.03161766173326057587e+02,1797826627572,'9a661e6b03204175992f74b13e404a46',0,0);
INSERT INTO "metrics" VALUES('loss',75.048,1797826627623,'07fda3453e4940948fad1e5317127742',0,0);
INSERT INTO "metrics" VALUES('mad',7.50475731517313420209e+01,1797826627623,'07fda3453e4940948fad1e5317127742',0,0);
INSERT INTO "metrics" VALUES('rmse',1.05556842114959920303e+02,1797826627623,'07fda3453e4940948fad1e5317127742',0,0);
INSERT INTO "metrics" VALUES('loss',90.322,1797826627669,'84d4658179d6466ea33a8a272419742a',0,0);
INSERT INTO "metrics" VALUES('mad',90.3218390647998,1797826627669,'84d4658179d6466ea33a8a272419742a',0,0);
INSERT INTO "metrics" VALUES('rmse',1.25722453988988249308e+02,1797826627669,'84d4658179d6466ea33a8a272419742a',0,0);
INSERT INTO "metrics" VALUES('loss',75.048,1797826627705,'6bef054241514adabf4f65459a497179',0,0);
INSERT INTO "metrics" VALUES('mad',7.50475731517313420209e+01,1797826627705,'6bef054241514adabf4f65459a497179',0,0);
INSERT INTO "metrics" VALUES('rmse',1.05556842114959920303e+02,1797826627705,'6bef054241514adabf4f65459a497179',0,0);
INSERT INTO "metrics" VALUES('loss',90.322,1797826627742,'26f6ade7e1ad4022ae20505057892bc7',0,0);
INSERT INTO "metrics" VALUES('mad',90.3218390647998,1797826627742,'26f6ade7e1ad4022ae20505057892bc7',0,0);
INSERT INTO "metrics" VALUES('rmse',1.25722453988988249308e+02,1797826627742,'26f6ade7e1ad4022ae20505057892bc7',0,0);
INSERT INTO "metrics" VALUES('loss',66.1,1797826627832,'cd3deb36369d4d0c9954cc05f35c3e13',0,0);
INSERT INTO "metrics" VALUES('mad',66.1,1797826627832,'cd3deb36369d4d0c9954cc05f35c3e13',0,0);
INSERT INTO "metrics" VALUES('rmse',1.03161766173326057587e+02,1797826627832,'cd3deb36369d4d0c9954cc05f35c3e13',0,0);
INSERT INTO "metrics" VALUES('loss',66.1,1797826627892,'ccb7bbf7986c4793a0b3e6b02d3a9026',0,0);
INSERT INTO "metrics" VALUES('mad',66.1,1797826627892,'ccb7bbf7986c4793a0b3e6b02d3a9026',0,0);
INSERT INTO "metrics" VALUES('rmse',1.03161766173326057587e+02,1797826627892,'ccb7bbf7986c4793a0b3e6b02d3a9026',0,0);
INSERT INTO "metrics" VALUES('loss',66.198,1797826627945,'f3f33232e5e345db974bf1b804df9e4b',0,0);
INSERT INTO "metrics" VALUES('mad',66.1977427167383,1797826627945,'f3f33232e5e345db974bf1b804df9e4b',0,0);
INSERT INTO "metrics" VALUES('rmse',1.02742168329434761634e+02,1797826627945,'f3f33232e5e345db974bf1b804df9e4b',0,0);
INSERT INTO "metrics" VALUES('loss',66.1,1797826627993,'3cf33a380c484050a9fcf15797bc056a',0,0);
INSERT INTO "metrics" VALUES('mad',66.1,1797826627993,'3cf33a380c484050a9fcf15797bc056a',0,0);
INSERT INTO "metrics" VALUES('rmse',1.03161766173326057587e+02,1797826627993,'3cf33a380c484050a9fcf15797bc056a',0,0);
INSERT INTO "metrics" VALUES('loss',66.198,1797826628060,'0fa75fe29add4017877aa01d153ce577',0,0);
INSERT INTO "metrics" VALUES('mad',66.1977427167383,1797826628060,'0fa75fe29add4017877aa01d153ce577',0,0);
INSERT INTO "metrics" VALUES('rmse',1.02742168329434761634e+02,1797826628060,'0fa75fe29add4017877aa01d153ce577',0,0);
INSERT INTO "metrics" VALUES('validation_pinball',5.01321367521367662351e+01,1797826628260,'79d45d410e9c41ea9b97172b36d42c22',0,0);
INSERT INTO "metrics" VALUES('pinball',1.21550307692307697489e+02,1797826628260,'79d45d410e9c41ea9b97172b36d42c22',0,0);
INSERT INTO "metrics" VALUES('mad',4.36307692307692320801e+02,1797826628260,'79d45d410e9c41ea9b97172b36d42c22',0,0);
INSERT INTO "metrics" VALUES('rmse',6.0019612606513032915e+02,1797826628260,'79d45d410e9c41ea9b97172b36d42c22',0,0);
INSERT INTO "metrics" VALUES('mae',4.36307692307692320801e+02,1797826628260,'79d45d410e9c41ea9b97172b36d42c22',0,0);
INSERT INTO "metrics" VALUES('coverage',0.7,1797826628260,'79d45d410e9c41ea9b97172b36d42c22',0,0);
INSERT INTO "metrics" VALUES('gain',3.39526438383801476561e-02,1797826628260,'79d45d410e9c41ea9b97172b36d42c22',0,0);
INSERT INTO "metrics" VALUES('mae',5.30965822201572237295e+01,1797826630221,'003d4b2cff62465cac25d24e2d04a5e7',0,0);
INSERT INTO "metrics" VALUES('mad',5.30965822201572237295e+01,1797826630221,'003d4b2cff62465cac25d24e2d04a5e7',0,0);
INSERT INTO "metrics" VALUES('rmse',1.48994065379086322305e+02,1797826630221,'003d4b2cff62465cac25d24e2d04a5e7',0,0);
INSERT INTO "metrics" VALUES('r2',7.22195757646959535236e-02,1797826630221,'003d4b2cff62465cac25d24e2d04a5e7',0,0);
INSERT INTO "metrics" VALUES('mae',5.70230769269741486491e+01,1797826630527,'b029b2cf3ed341cd833df3b6802037c2',0,0);
INSERT INTO "metrics" VALUES('mad',5.70230769269741486491e+01,1797826630527,'b029b2cf3ed341cd833df3b6802037c2',0,0);
INSERT INTO "metrics" VALUES('rmse',1.55923586178325251699e+02,1797826630527,'b029b2cf3ed341cd833df3b6802037c2',0,0);
INSERT INTO "metrics" VALUES('r2',-1.60869976848168061422e-02,1797826630527,'b029b2cf3ed341cd833df3b6802037c2',0,0);
INSERT INTO "metrics" VALUES('mae',1.4686722974530005103e+02,1797826630652,'325a02d695404bfdb213afbcca98e417',0,0);
INSERT INTO "metrics" VALUES('mad',1.4686722974530005103e+02,1797826630652,'325a02d695404bfdb213afbcca98e417',0,0);
INSERT INTO "metrics" VALUES('rmse',1.67890944709754080582e+02,1797826630652,'325a02d695404bfdb213afbcca98e417',0,0);
INSERT INTO "metrics" VALUES('r2',-6.8158722064137333696e-01,1797826630652,'325a02d695404bfdb213afbcca98e417',0,0);
INSERT INTO "metrics" VALUES('groups/express/single/1-9_min/r2',1.63233627371452194587e-01,1797826630700,'325a02d695404bfdb213afbcca98e417',0,0);
INSERT INTO "metrics" VALUES('groups/express/single/1-9_min/mad',1.4686722974530005103e+02,1797826630700,'325a02d695404bfdb213afbcca98e417',0,0);
INSERT INTO "metrics" VALUES('groups/express/single/1-9_min/rmse',1.67890944709754080582e+02,1797826630700,'325a02d695404bfdb213afbcca98e417',0,0);
INSERT INTO "metrics" VALUES('mae',1.53768805316649377341e+02,1797826630813,'a9da28b148474ee1896809a66bdc52f4',0,0);
INSERT INTO "metrics" VALUES('mad',1.53768805316649377341e+02,1797826630813,'a9da28b148474ee1896809a66bdc52f4',0,0);
INSERT INTO "metrics" VALUES('rmse',1.72613617781012891323e+02,1797826630813,'a9da28b148474ee1896809a66bdc52f4',0,0);
INSERT INTO "metrics" VALUES('r2',-7.7752190929613429482e-01,1797826630813,'a9da28b148474ee1896809a66bdc52f4',0,0);
INSERT INTO "metrics" VALUES('events',1059.0,1797826632296,'4c979be5b2614ce486f3bbad556f5acb',0,0);
INSERT INTO "metrics" VALUES('delayed_events',400.0,1797826632296,'4c979be5b2614ce486f3bbad556f5acb',0,0);
INSERT INTO "metrics" VALUES('primary_s',19418.0,1797826632296,'4c979be5b2614ce486f3bbad556f5acb',0,0);
INSERT INTO "metrics" VALUES('knock_on_s',3994.0,1797826632296,'4c979be5b2614ce486f3bbad556f5acb',0,0);
INSERT INTO "metrics" VALUES('recovered_s',10415.0,1797826632296,'4c979be5b2614ce486f3bbad556f5acb',0,0);
INSERT INTO "metrics" VALUES('remaining_s',12997.0,1797826632296,'4c979be5b2614ce486f3bbad556f5acb',0,0);
INSERT INTO "metrics" VALUES('incidents',33.0,1797826632296,'4c979be5b2614ce486f3bbad556f5acb',0,0);
INSERT INTO "metrics" VALUES('cancelled',1.0,1797826632296,'4c979be5b2614ce486f3bbad556f5acb',0,0);
INSERT INTO "metrics" VALUES('cancelled_s',1800.0,1797826632296,'4c979be5b2614ce486f3bbad556f5acb',0,0);
INSERT INTO "metrics" VALUES('incident_s',21306.0,1797826632296,'4c979be5b2614ce486f3bbad556f5acb',0,0);
INSERT INTO "metrics" VALUES('everyday_s',2641.0,1797826632296,'4c979be5b2614ce486f3bbad556f5acb',0,0);
INSERT INTO "metrics" VALUES('offset_s',1265.0,1797826632296,'4c979be5b2614ce486f3bbad556f5acb',0,0);
INSERT INTO "metrics" VALUES('timetable_s',0.0,1797826632296,'4c979be5b2614ce486f3bbad556f5acb',0,0);
INSERT INTO "metrics" VALUES('placebo_s',422.0,1797826632296,'4c979be5b2614ce486f3bbad556f5acb',0,0);
INSERT INTO "metrics" VALUES('beyond_chance_share',8.94341512268402638596e-01,1797826632296,'4c979be5b2614ce486f3bbad556f5acb',0,0);
INSERT INTO "metrics" VALUES('trains',5.0,1797826637104,'7431aea6e27d4d5f96b20ad0c79b08d2',0,0);
INSERT INTO "metrics" VALUES('cancelled',0.0,1797826637104,'7431aea6e27d4d5f96b20ad0c79b08d2',0,0);
INSERT INTO "metrics" VALUES('punctual_share',0.8,1797826637104,'7431aea6e27d4d5f96b20ad0c79b08d2',0,0);
INSERT INTO "metrics" VALUES('mean_delay_s',145.2,1797826637104,'7431aea6e27d4d5f96b20ad0c79b08d2',0,0);
INSERT INTO "metrics" VALUES('public_punctual_share',0.8,1797826637104,'7431aea6e27d4d5f96b20ad0c79b08d2',0,0);
CREATE TABLE "model_definitions" (
	model_definition_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	secret_id VARCHAR(36), 
	provider VARCHAR(64) NOT NULL, 
	model_name VARCHAR(256) NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT model_definitions_pk PRIMARY KEY (model_definition_id), 
	CONSTRAINT fk_model_definitions_secret_id FOREIGN KEY(secret_id) REFERENCES secrets (secret_id) ON DELETE SET NULL, 
	CONSTRAINT uq_model_definitions_workspace_name UNIQUE (workspace, name)
);
CREATE TABLE "model_version_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	name VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT model_version_tag_pk PRIMARY KEY (workspace, "key", name, version), 
	CONSTRAINT fk_model_version_tags_model_versions FOREIGN KEY(workspace, name, version) REFERENCES model_versions (workspace, name, version) ON UPDATE CASCADE
);
INSERT INTO "model_version_tags" VALUES('won','true','next-event',1,'default');
INSERT INTO "model_version_tags" VALUES('fingerprint','2a5f0669c7317c51','next-event',1,'default');
INSERT INTO "model_version_tags" VALUES('data_fingerprint','c02a715d5b6b7053','next-event',1,'default');
INSERT INTO "model_version_tags" VALUES('test_error','37.36893203883495','next-event',1,'default');
INSERT INTO "model_version_tags" VALUES('trained_until','2025-01-15','next-event',1,'default');
INSERT INTO "model_version_tags" VALUES('whole_until','2025-01-15','next-event',1,'default');
INSERT INTO "model_version_tags" VALUES('won','true','forecast',1,'default');
INSERT INTO "model_version_tags" VALUES('fingerprint','74e56c542bbd3a4b','forecast',1,'default');
INSERT INTO "model_version_tags" VALUES('data_fingerprint','4e9f7b742fb33c8e','forecast',1,'default');
INSERT INTO "model_version_tags" VALUES('test_error','215.4165535956581','forecast',1,'default');
INSERT INTO "model_version_tags" VALUES('trained_until','2025-01-15','forecast',1,'default');
INSERT INTO "model_version_tags" VALUES('whole_until','2025-01-15','forecast',1,'default');
INSERT INTO "model_version_tags" VALUES('judged_until','2025-01-13','forecast',1,'default');
INSERT INTO "model_version_tags" VALUES('won','true','risk',1,'default');
INSERT INTO "model_version_tags" VALUES('fingerprint','ca6942abf1574ba3','risk',1,'default');
INSERT INTO "model_version_tags" VALUES('data_fingerprint','879a57f6812e2467','risk',1,'default');
INSERT INTO "model_version_tags" VALUES('test_error','121.55030769230771','risk',1,'default');
INSERT INTO "model_version_tags" VALUES('trained_until','2025-01-15','risk',1,'default');
INSERT INTO "model_version_tags" VALUES('whole_until','2025-01-15','risk',1,'default');
CREATE TABLE "model_versions" (
	name VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	creation_time BIGINT, 
	last_updated_time BIGINT, 
	description VARCHAR(5000), 
	user_id VARCHAR(256), 
	current_stage VARCHAR(20), 
	source VARCHAR(500), 
	run_id VARCHAR(32), 
	status VARCHAR(20), 
	status_message VARCHAR(500), 
	run_link VARCHAR(500), 
	storage_location VARCHAR(500), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT model_version_pk PRIMARY KEY (workspace, name, version), 
	CONSTRAINT fk_model_versions_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON UPDATE CASCADE
);
INSERT INTO "model_versions" VALUES('next-event',1,1797826618306,1797826618470,'Version 1 became champion: it is the first model.',NULL,'None','file://@HOME@/mlruns/next-event/211f85a89d334c0a96f519c9761e5250/artifacts/model','211f85a89d334c0a96f519c9761e5250','READY',NULL,NULL,'file://@HOME@/mlruns/next-event/211f85a89d334c0a96f519c9761e5250/artifacts/model','default');
INSERT INTO "model_versions" VALUES('forecast',1,1797826626272,1797826626464,'Version 1 became champion: it is the first model.',NULL,'None','file://@HOME@/mlruns/forecast/8ac29330e43145b9a4ba7b01114e016e/artifacts/model','8ac29330e43145b9a4ba7b01114e016e','READY',NULL,NULL,'file://@HOME@/mlruns/forecast/8ac29330e43145b9a4ba7b01114e016e/artifacts/model','default');
INSERT INTO "model_versions" VALUES('risk',1,1797826629164,1797826629243,'Version 1 became champion: it is the first model.',NULL,'None','file://@HOME@/mlruns/risk/79d45d410e9c41ea9b97172b36d42c22/artifacts/model','79d45d410e9c41ea9b97172b36d42c22','READY',NULL,NULL,'file://@HOME@/mlruns/risk/79d45d410e9c41ea9b97172b36d42c22/artifacts/model','default');
CREATE TABLE online_scoring_configs (
	online_scoring_config_id VARCHAR(36) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL, 
	sample_rate FLOAT NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	filter_string TEXT, 
	CONSTRAINT online_scoring_config_pk PRIMARY KEY (online_scoring_config_id), 
	CONSTRAINT fk_online_scoring_configs_scorer_id FOREIGN KEY(scorer_id) REFERENCES scorers (scorer_id) ON DELETE CASCADE, 
	CONSTRAINT fk_online_scoring_configs_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id)
);
CREATE TABLE "params" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000) NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL, 
	CONSTRAINT param_pk PRIMARY KEY ("key", run_uuid), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid)
);
INSERT INTO "params" VALUES('data_rows','843','3efe9c3b14234bc8a8dcbe531f9dd1fc');
INSERT INTO "params" VALUES('data_fingerprint','677fecb3a26c0423','3efe9c3b14234bc8a8dcbe531f9dd1fc');
INSERT INTO "params" VALUES('data_rows','570','2bf92223be714188be79d5138a51ed75');
INSERT INTO "params" VALUES('data_fingerprint','db7215e557162779','2bf92223be714188be79d5138a51ed75');
INSERT INTO "params" VALUES('data_first_day','2025-01-06','3efe9c3b14234bc8a8dcbe531f9dd1fc');
INSERT INTO "params" VALUES('data_last_day','2025-01-13','3efe9c3b14234bc8a8dcbe531f9dd1fc');
INSERT INTO "params" VALUES('standard_window_s','900','2bf92223be714188be79d5138a51ed75');
INSERT INTO "params" VALUES('standard_variable_window','False','2bf92223be714188be79d5138a51ed75');
INSERT INTO "params" VALUES('standard_min_similarity','0.5','2bf92223be714188be79d5138a51ed75');
INSERT INTO "params" VALUES('route','None','2bf92223be714188be79d5138a51ed75');
INSERT INTO "params" VALUES('week','None','2bf92223be714188be79d5138a51ed75');
INSERT INTO "params" VALUES('method','exact','2bf92223be714188be79d5138a51ed75');
INSERT INTO "params" VALUES('gap','0','2bf92223be714188be79d5138a51ed75');
INSERT INTO "params" VALUES('radius','1.0','3efe9c3b14234bc8a8dcbe531f9dd1fc');
INSERT INTO "params" VALUES('min_samples','4','3efe9c3b14234bc8a8dcbe531f9dd1fc');
INSERT INTO "params" VALUES('radius','1.0','d8b872b70a2246c680d7e95e8340a6c1');
INSERT INTO "params" VALUES('min_samples','4','d8b872b70a2246c680d7e95e8340a6c1');
INSERT INTO "params" VALUES('radius','1.5','de65aced1dbf463493f6e80398ddc6f1');
INSERT INTO "params" VALUES('min_samples','4','de65aced1dbf463493f6e80398ddc6f1');
INSERT INTO "params" VALUES('data_rows','570','6b64b0ca005c4908b12b86684931e848');
INSERT INTO "params" VALUES('data_fingerprint','db7215e557162779','6b64b0ca005c4908b12b86684931e848');
INSERT INTO "params" VALUES('standard_window_s','900','6b64b0ca005c4908b12b86684931e848');
INSERT INTO "params" VALUES('standard_variable_window','False','6b64b0ca005c4908b12b86684931e848');
INSERT INTO "params" VALUES('standard_min_similarity','0.5','6b64b0ca005c4908b12b86684931e848');
INSERT INTO "params" VALUES('route','None','6b64b0ca005c4908b12b86684931e848');
INSERT INTO "params" VALUES('week','None','6b64b0ca005c4908b12b86684931e848');
INSERT INTO "params" VALUES('method','tuned','6b64b0ca005c4908b12b86684931e848');
INSERT INTO "params" VALUES('window_s','900','6b64b0ca005c4908b12b86684931e848');
INSERT INTO "params" VALUES('variable','False','6b64b0ca005c4908b12b86684931e848');
INSERT INTO "params" VALUES('linkage','average','6b64b0ca005c4908b12b86684931e848');
INSERT INTO "params" VALUES('cut','0.5','6b64b0ca005c4908b12b86684931e848');
INSERT INTO "params" VALUES('window_s','900','975aecc4fe484e37b36d056d985c08c8');
INSERT INTO "params" VALUES('variable','False','975aecc4fe484e37b36d056d985c08c8');
INSERT INTO "params" VALUES('linkage','average','975aecc4fe484e37b36d056d985c08c8');
INSERT INTO "params" VALUES('cut','0.5','975aecc4fe484e37b36d056d985c08c8');
INSERT INTO "params" VALUES('data_rows','570','234510f2686e4af3a29b710015acd42a');
INSERT INTO "params" VALUES('data_fingerprint','db7215e557162779','234510f2686e4af3a29b710015acd42a');
INSERT INTO "params" VALUES('standard_window_s','900','234510f2686e4af3a29b710015acd42a');
INSERT INTO "params" VALUES('standard_variable_window','False','234510f2686e4af3a29b710015acd42a');
INSERT INTO "params" VALUES('standard_min_similarity','0.5','234510f2686e4af3a29b710015acd42a');
INSERT INTO "params" VALUES('route','None','234510f2686e4af3a29b710015acd42a');
INSERT INTO "params" VALUES('week','None','234510f2686e4af3a29b710015acd42a');
INSERT INTO "params" VALUES('method','hac','234510f2686e4af3a29b710015acd42a');
INSERT INTO "params" VALUES('linkage','average','234510f2686e4af3a29b710015acd42a');
INSERT INTO "params" VALUES('data_rows','570','01df2fb77f0b425d830eaf9b02eaad27');
INSERT INTO "params" VALUES('data_fingerprint','db7215e557162779','01df2fb77f0b425d830eaf9b02eaad27');
INSERT INTO "params" VALUES('standard_window_s','900','01df2fb77f0b425d830eaf9b02eaad27');
INSERT INTO "params" VALUES('standard_variable_window','False','01df2fb77f0b425d830eaf9b02eaad27');
INSERT INTO "params" VALUES('standard_min_similarity','0.5','01df2fb77f0b425d830eaf9b02eaad27');
INSERT INTO "params" VALUES('route','None','01df2fb77f0b425d830eaf9b02eaad27');
INSERT INTO "params" VALUES('week','None','01df2fb77f0b425d830eaf9b02eaad27');
INSERT INTO "params" VALUES('method','hac, ward, variable window','01df2fb77f0b425d830eaf9b02eaad27');
INSERT INTO "params" VALUES('linkage','ward','01df2fb77f0b425d830eaf9b02eaad27');
INSERT INTO "params" VALUES('variable','True','01df2fb77f0b425d830eaf9b02eaad27');
INSERT INTO "params" VALUES('data_rows','570','5da8dd8856804b59be359c465d25f773');
INSERT INTO "params" VALUES('data_fingerprint','db7215e557162779','5da8dd8856804b59be359c465d25f773');
INSERT INTO "params" VALUES('standard_window_s','900','5da8dd8856804b59be359c465d25f773');
INSERT INTO "params" VALUES('standard_variable_window','False','5da8dd8856804b59be359c465d25f773');
INSERT INTO "params" VALUES('standard_min_similarity','0.5','5da8dd8856804b59be359c465d25f773');
INSERT INTO "params" VALUES('route','None','5da8dd8856804b59be359c465d25f773');
INSERT INTO "params" VALUES('week','None','5da8dd8856804b59be359c465d25f773');
INSERT INTO "params" VALUES('method','hac, average, variable window','5da8dd8856804b59be359c465d25f773');
INSERT INTO "params" VALUES('linkage','average','5da8dd8856804b59be359c465d25f773');
INSERT INTO "params" VALUES('variable','True','5da8dd8856804b59be359c465d25f773');
INSERT INTO "params" VALUES('data_rows','570','757cb1b3acc44280a0699d39f5de1a0f');
INSERT INTO "params" VALUES('data_fingerprint','db7215e557162779','757cb1b3acc44280a0699d39f5de1a0f');
INSERT INTO "params" VALUES('standard_window_s','900','757cb1b3acc44280a0699d39f5de1a0f');
INSERT INTO "params" VALUES('standard_variable_window','False','757cb1b3acc44280a0699d39f5de1a0f');
INSERT INTO "params" VALUES('standard_min_similarity','0.5','757cb1b3acc44280a0699d39f5de1a0f');
INSERT INTO "params" VALUES('route','None','757cb1b3acc44280a0699d39f5de1a0f');
INSERT INTO "params" VALUES('week','None','757cb1b3acc44280a0699d39f5de1a0f');
INSERT INTO "params" VALUES('method','hac, average, best fixed window','757cb1b3acc44280a0699d39f5de1a0f');
INSERT INTO "params" VALUES('linkage','average','757cb1b3acc44280a0699d39f5de1a0f');
INSERT INTO "params" VALUES('window_s','600','757cb1b3acc44280a0699d39f5de1a0f');
INSERT INTO "params" VALUES('variable','False','757cb1b3acc44280a0699d39f5de1a0f');
INSERT INTO "params" VALUES('data_rows','570','d0c07d2fd0974c80b5618540dea426a2');
INSERT INTO "params" VALUES('data_fingerprint','db7215e557162779','d0c07d2fd0974c80b5618540dea426a2');
INSERT INTO "params" VALUES('standard_window_s','900','d0c07d2fd0974c80b5618540dea426a2');
INSERT INTO "params" VALUES('standard_variable_window','False','d0c07d2fd0974c80b5618540dea426a2');
INSERT INTO "params" VALUES('standard_min_similarity','0.5','d0c07d2fd0974c80b5618540dea426a2');
INSERT INTO "params" VALUES('route','None','d0c07d2fd0974c80b5618540dea426a2');
INSERT INTO "params" VALUES('week','None','d0c07d2fd0974c80b5618540dea426a2');
INSERT INTO "params" VALUES('method','hac, single','d0c07d2fd0974c80b5618540dea426a2');
INSERT INTO "params" VALUES('linkage','single','d0c07d2fd0974c80b5618540dea426a2');
INSERT INTO "params" VALUES('data_rows','570','4a4ee61c7dd34bf591bcb166a14c1e78');
INSERT INTO "params" VALUES('data_fingerprint','db7215e557162779','4a4ee61c7dd34bf591bcb166a14c1e78');
INSERT INTO "params" VALUES('standard_window_s','900','4a4ee61c7dd34bf591bcb166a14c1e78');
INSERT INTO "params" VALUES('standard_variable_window','False','4a4ee61c7dd34bf591bcb166a14c1e78');
INSERT INTO "params" VALUES('standard_min_similarity','0.5','4a4ee61c7dd34bf591bcb166a14c1e78');
INSERT INTO "params" VALUES('route','None','4a4ee61c7dd34bf591bcb166a14c1e78');
INSERT INTO "params" VALUES('week','None','4a4ee61c7dd34bf591bcb166a14c1e78');
INSERT INTO "params" VALUES('method','hac, complete','4a4ee61c7dd34bf591bcb166a14c1e78');
INSERT INTO "params" VALUES('linkage','complete','4a4ee61c7dd34bf591bcb166a14c1e78');
INSERT INTO "params" VALUES('data_rows','570','d8e4e7bc0edc4fc8aa5eae9ff96f1458');
INSERT INTO "params" VALUES('data_fingerprint','db7215e557162779','d8e4e7bc0edc4fc8aa5eae9ff96f1458');
INSERT INTO "params" VALUES('standard_window_s','900','d8e4e7bc0edc4fc8aa5eae9ff96f1458');
INSERT INTO "params" VALUES('standard_variable_window','False','d8e4e7bc0edc4fc8aa5eae9ff96f1458');
INSERT INTO "params" VALUES('standard_min_similarity','0.5','d8e4e7bc0edc4fc8aa5eae9ff96f1458');
INSERT INTO "params" VALUES('route','None','d8e4e7bc0edc4fc8aa5eae9ff96f1458');
INSERT INTO "params" VALUES('week','None','d8e4e7bc0edc4fc8aa5eae9ff96f1458');
INSERT INTO "params" VALUES('method','hac, average, euclidean','d8e4e7bc0edc4fc8aa5eae9ff96f1458');
INSERT INTO "params" VALUES('linkage','average','d8e4e7bc0edc4fc8aa5eae9ff96f1458');
INSERT INTO "params" VALUES('affinity','euclidean','d8e4e7bc0edc4fc8aa5eae9ff96f1458');
INSERT INTO "params" VALUES('data_rows','570','a45e460344c641898d64ac73a38714c6');
INSERT INTO "params" VALUES('data_fingerprint','db7215e557162779','a45e460344c641898d64ac73a38714c6');
INSERT INTO "params" VALUES('standard_window_s','900','a45e460344c641898d64ac73a38714c6');
INSERT INTO "params" VALUES('standard_variable_window','False','a45e460344c641898d64ac73a38714c6');
INSERT INTO "params" VALUES('standard_min_similarity','0.5','a45e460344c641898d64ac73a38714c6');
INSERT INTO "params" VALUES('route','None','a45e460344c641898d64ac73a38714c6');
INSERT INTO "params" VALUES('week','None','a45e460344c641898d64ac73a38714c6');
INSERT INTO "params" VALUES('method','hac, average, manhattan','a45e460344c641898d64ac73a38714c6');
INSERT INTO "params" VALUES('linkage','average','a45e460344c641898d64ac73a38714c6');
INSERT INTO "params" VALUES('affinity','manhattan','a45e460344c641898d64ac73a38714c6');
INSERT INTO "params" VALUES('data_rows','570','626756bd0fe4454f9299ae94abe61b09');
INSERT INTO "params" VALUES('data_fingerprint','db7215e557162779','626756bd0fe4454f9299ae94abe61b09');
INSERT INTO "params" VALUES('standard_window_s','900','626756bd0fe4454f9299ae94abe61b09');
INSERT INTO "params" VALUES('standard_variable_window','False','626756bd0fe4454f9299ae94abe61b09');
INSERT INTO "params" VALUES('standard_min_similarity','0.5','626756bd0fe4454f9299ae94abe61b09');
INSERT INTO "params" VALUES('route','None','626756bd0fe4454f9299ae94abe61b09');
INSERT INTO "params" VALUES('week','None','626756bd0fe4454f9299ae94abe61b09');
INSERT INTO "params" VALUES('method','hac, average, cosine','626756bd0fe4454f9299ae94abe61b09');
INSERT INTO "params" VALUES('linkage','average','626756bd0fe4454f9299ae94abe61b09');
INSERT INTO "params" VALUES('affinity','cosine','626756bd0fe4454f9299ae94abe61b09');
INSERT INTO "params" VALUES('data_rows','570','fe520374d1ed43f393b5f4f60fd53463');
INSERT INTO "params" VALUES('data_fingerprint','db7215e557162779','fe520374d1ed43f393b5f4f60fd53463');
INSERT INTO "params" VALUES('standard_window_s','900','fe520374d1ed43f393b5f4f60fd53463');
INSERT INTO "params" VALUES('standard_variable_window','False','fe520374d1ed43f393b5f4f60fd53463');
INSERT INTO "params" VALUES('standard_min_similarity','0.5','fe520374d1ed43f393b5f4f60fd53463');
INSERT INTO "params" VALUES('route','None','fe520374d1ed43f393b5f4f60fd53463');
INSERT INTO "params" VALUES('week','None','fe520374d1ed43f393b5f4f60fd53463');
INSERT INTO "params" VALUES('method','dbscan','fe520374d1ed43f393b5f4f60fd53463');
INSERT INTO "params" VALUES('radius','0.5','fe520374d1ed43f393b5f4f60fd53463');
INSERT INTO "params" VALUES('data_rows','570','47d96b931d44469abe616f1001ce68bc');
INSERT INTO "params" VALUES('data_fingerprint','db7215e557162779','47d96b931d44469abe616f1001ce68bc');
INSERT INTO "params" VALUES('standard_window_s','900','47d96b931d44469abe616f1001ce68bc');
INSERT INTO "params" VALUES('standard_variable_window','False','47d96b931d44469abe616f1001ce68bc');
INSERT INTO "params" VALUES('standard_min_similarity','0.5','47d96b931d44469abe616f1001ce68bc');
INSERT INTO "params" VALUES('route','None','47d96b931d44469abe616f1001ce68bc');
INSERT INTO "params" VALUES('week','None','47d96b931d44469abe616f1001ce68bc');
INSERT INTO "params" VALUES('method','kmeans','47d96b931d44469abe616f1001ce68bc');
INSERT INTO "params" VALUES('clusters_per_train','0.4','47d96b931d44469abe616f1001ce68bc');
INSERT INTO "params" VALUES('seed','0','47d96b931d44469abe616f1001ce68bc');
INSERT INTO "params" VALUES('data_rows','570','199b9cc7165342aa9dcd0243d03c0779');
INSERT INTO "params" VALUES('data_fingerprint','db7215e557162779','199b9cc7165342aa9dcd0243d03c0779');
INSERT INTO "params" VALUES('standard_window_s','900','199b9cc7165342aa9dcd0243d03c0779');
INSERT INTO "params" VALUES('standard_variable_window','False','199b9cc7165342aa9dcd0243d03c0779');
INSERT INTO "params" VALUES('standard_min_similarity','0.5','199b9cc7165342aa9dcd0243d03c0779');
INSERT INTO "params" VALUES('route','None','199b9cc7165342aa9dcd0243d03c0779');
INSERT INTO "params" VALUES('week','None','199b9cc7165342aa9dcd0243d03c0779');
INSERT INTO "params" VALUES('method','birch','199b9cc7165342aa9dcd0243d03c0779');
INSERT INTO "params" VALUES('radius','0.5','199b9cc7165342aa9dcd0243d03c0779');
INSERT INTO "params" VALUES('data_rows','570','3b2bf8d11d6742b3b68848e1adeff8b1');
INSERT INTO "params" VALUES('data_fingerprint','db7215e557162779','3b2bf8d11d6742b3b68848e1adeff8b1');
INSERT INTO "params" VALUES('standard_window_s','900','3b2bf8d11d6742b3b68848e1adeff8b1');
INSERT INTO "params" VALUES('standard_variable_window','False','3b2bf8d11d6742b3b68848e1adeff8b1');
INSERT INTO "params" VALUES('standard_min_similarity','0.5','3b2bf8d11d6742b3b68848e1adeff8b1');
INSERT INTO "params" VALUES('route','None','3b2bf8d11d6742b3b68848e1adeff8b1');
INSERT INTO "params" VALUES('week','None','3b2bf8d11d6742b3b68848e1adeff8b1');
INSERT INTO "params" VALUES('method','spectral','3b2bf8d11d6742b3b68848e1adeff8b1');
INSERT INTO "params" VALUES('clusters_per_train','0.5','3b2bf8d11d6742b3b68848e1adeff8b1');
INSERT INTO "params" VALUES('seed','0','3b2bf8d11d6742b3b68848e1adeff8b1');
INSERT INTO "params" VALUES('data_rows','804','f236cbf7014c456580f37e26db03b7a7');
INSERT INTO "params" VALUES('data_fingerprint','c45886fe5a0aae31','f236cbf7014c456580f37e26db03b7a7');
INSERT INTO "params" VALUES('data_first_day','2025-01-06','f236cbf7014c456580f37e26db03b7a7');
INSERT INTO "params" VALUES('data_last_day','2025-01-13','f236cbf7014c456580f37e26db03b7a7');
INSERT INTO "params" VALUES('test_first_day','2025-01-14','f236cbf7014c456580f37e26db03b7a7');
INSERT INTO "params" VALUES('test_last_day','2025-01-15','f236cbf7014c456580f37e26db03b7a7');
INSERT INTO "params" VALUES('test_rows','206','f236cbf7014c456580f37e26db03b7a7');
INSERT INTO "params" VALUES('baseline','last delay + link''s median change','f236cbf7014c456580f37e26db03b7a7');
INSERT INTO "params" VALUES('data_rows','804','5416520eb63f45e09f664590040a80d0');
INSERT INTO "params" VALUES('data_fingerprint','c45886fe5a0aae31','5416520eb63f45e09f664590040a80d0');
INSERT INTO "params" VALUES('data_first_day','2025-01-06','5416520eb63f45e09f664590040a80d0');
INSERT INTO "params" VALUES('data_last_day','2025-01-13','5416520eb63f45e09f664590040a80d0');
INSERT INTO "params" VALUES('test_first_day','2025-01-14','5416520eb63f45e09f664590040a80d0');
INSERT INTO "params" VALUES('test_last_day','2025-01-15','5416520eb63f45e09f664590040a80d0');
INSERT INTO "params" VALUES('test_rows','206','5416520eb63f45e09f664590040a80d0');
INSERT INTO "params" VALUES('baseline','last delay + link''s median change','5416520eb63f45e09f664590040a80d0');
INSERT INTO "params" VALUES('data_rows','804','211f85a89d334c0a96f519c9761e5250');
INSERT INTO "params" VALUES('data_fingerprint','c45886fe5a0aae31','211f85a89d334c0a96f519c9761e5250');
INSERT INTO "params" VALUES('data_first_day','2025-01-06','211f85a89d334c0a96f519c9761e5250');
INSERT INTO "params" VALUES('data_last_day','2025-01-13','211f85a89d334c0a96f519c9761e5250');
INSERT INTO "params" VALUES('test_first_day','2025-01-14','211f85a89d334c0a96f519c9761e5250');
INSERT INTO "params" VALUES('test_last_day','2025-01-15','211f85a89d334c0a96f519c9761e5250');
INSERT INTO "params" VALUES('test_rows','206','211f85a89d334c0a96f519c9761e5250');
INSERT INTO "params" VALUES('baseline','last delay + link''s median change','211f85a89d334c0a96f519c9761e5250');
INSERT INTO "params" VALUES('learning_rate','0.1','211f85a89d334c0a96f519c9761e5250');
INSERT INTO "params" VALUES('max_leaf_nodes','63','211f85a89d334c0a96f519c9761e5250');
INSERT INTO "params" VALUES('min_samples_leaf','40','211f85a89d334c0a96f519c9761e5250');
INSERT INTO "params" VALUES('max_features','0.7','211f85a89d334c0a96f519c9761e5250');
INSERT INTO "params" VALUES('features','24','211f85a89d334c0a96f519c9761e5250');
INSERT INTO "params" VALUES('resolution_s','1','211f85a89d334c0a96f519c9761e5250');
INSERT INTO "params" VALUES('delay_types_radius','1.0','211f85a89d334c0a96f519c9761e5250');
INSERT INTO "params" VALUES('delay_types_min_samples','4','211f85a89d334c0a96f519c9761e5250');
INSERT INTO "params" VALUES('delay_types_neighbours','1','211f85a89d334c0a96f519c9761e5250');
INSERT INTO "params" VALUES('delay_types_accuracy','1.0','211f85a89d334c0a96f519c9761e5250');
INSERT INTO "params" VALUES('learning_rate','0.1','a5755f598f2544378b3d2973e6217b4b');
INSERT INTO "params" VALUES('max_leaf_nodes','63','a5755f598f2544378b3d2973e6217b4b');
INSERT INTO "params" VALUES('min_samples_leaf','40','a5755f598f2544378b3d2973e6217b4b');
INSERT INTO "params" VALUES('max_features','0.7','a5755f598f2544378b3d2973e6217b4b');
INSERT INTO "params" VALUES('trained_until','2025-01-15','211f85a89d334c0a96f519c9761e5250');
INSERT INTO "params" VALUES('data_rows','1000','ef5f85b9bf1246a9991b306be0e60942');
INSERT INTO "params" VALUES('data_fingerprint','d9ceab79def537cb','ef5f85b9bf1246a9991b306be0e60942');
INSERT INTO "params" VALUES('data_first_day','2025-01-06','ef5f85b9bf1246a9991b306be0e60942');
INSERT INTO "params" VALUES('data_last_day','2025-01-13','ef5f85b9bf1246a9991b306be0e60942');
INSERT INTO "params" VALUES('test_first_day','2025-01-14','ef5f85b9bf1246a9991b306be0e60942');
INSERT INTO "params" VALUES('test_last_day','2025-01-15','ef5f85b9bf1246a9991b306be0e60942');
INSERT INTO "params" VALUES('test_rows','737','ef5f85b9bf1246a9991b306be0e60942');
INSERT INTO "params" VALUES('baseline','overdue rule','ef5f85b9bf1246a9991b306be0e60942');
INSERT INTO "params" VALUES('data_rows','1000','fa601ccc4bf94cb0a5609434a093bcec');
INSERT INTO "params" VALUES('data_fingerprint','d9ceab79def537cb','fa601ccc4bf94cb0a5609434a093bcec');
INSERT INTO "params" VALUES('data_first_day','2025-01-06','fa601ccc4bf94cb0a5609434a093bcec');
INSERT INTO "params" VALUES('data_last_day','2025-01-13','fa601ccc4bf94cb0a5609434a093bcec');
INSERT INTO "params" VALUES('test_first_day','2025-01-14','fa601ccc4bf94cb0a5609434a093bcec');
INSERT INTO "params" VALUES('test_last_day','2025-01-15','fa601ccc4bf94cb0a5609434a093bcec');
INSERT INTO "params" VALUES('test_rows','737','fa601ccc4bf94cb0a5609434a093bcec');
INSERT INTO "params" VALUES('baseline','overdue rule','fa601ccc4bf94cb0a5609434a093bcec');
INSERT INTO "params" VALUES('data_rows','1000','fec3e59cdf0a4d6b813cf7f3a0531771');
INSERT INTO "params" VALUES('data_fingerprint','d9ceab79def537cb','fec3e59cdf0a4d6b813cf7f3a0531771');
INSERT INTO "params" VALUES('data_first_day','2025-01-06','fec3e59cdf0a4d6b813cf7f3a0531771');
INSERT INTO "params" VALUES('data_last_day','2025-01-13','fec3e59cdf0a4d6b813cf7f3a0531771');
INSERT INTO "params" VALUES('test_first_day','2025-01-14','fec3e59cdf0a4d6b813cf7f3a0531771');
INSERT INTO "params" VALUES('test_last_day','2025-01-15','fec3e59cdf0a4d6b813cf7f3a0531771');
INSERT INTO "params" VALUES('test_rows','737','fec3e59cdf0a4d6b813cf7f3a0531771');
INSERT INTO "params" VALUES('baseline','overdue rule','fec3e59cdf0a4d6b813cf7f3a0531771');
INSERT INTO "params" VALUES('data_rows','1000','8ac29330e43145b9a4ba7b01114e016e');
INSERT INTO "params" VALUES('data_fingerprint','d9ceab79def537cb','8ac29330e43145b9a4ba7b01114e016e');
INSERT INTO "params" VALUES('data_first_day','2025-01-06','8ac29330e43145b9a4ba7b01114e016e');
INSERT INTO "params" VALUES('data_last_day','2025-01-13','8ac29330e43145b9a4ba7b01114e016e');
INSERT INTO "params" VALUES('test_first_day','2025-01-14','8ac29330e43145b9a4ba7b01114e016e');
INSERT INTO "params" VALUES('test_last_day','2025-01-15','8ac29330e43145b9a4ba7b01114e016e');
INSERT INTO "params" VALUES('test_rows','737','8ac29330e43145b9a4ba7b01114e016e');
INSERT INTO "params" VALUES('baseline','overdue rule','8ac29330e43145b9a4ba7b01114e016e');
INSERT INTO "params" VALUES('learning_rate','0.1','8ac29330e43145b9a4ba7b01114e016e');
INSERT INTO "params" VALUES('max_leaf_nodes','40','8ac29330e43145b9a4ba7b01114e016e');
INSERT INTO "params" VALUES('min_samples_leaf','150','8ac29330e43145b9a4ba7b01114e016e');
INSERT INTO "params" VALUES('max_features','0.3','8ac29330e43145b9a4ba7b01114e016e');
INSERT INTO "params" VALUES('features','55','8ac29330e43145b9a4ba7b01114e016e');
INSERT INTO "params" VALUES('resolution_s','1','8ac29330e43145b9a4ba7b01114e016e');
INSERT INTO "params" VALUES('learning_rate','0.1','42b5ad2debfb4c58941d2640baa53b3b');
INSERT INTO "params" VALUES('max_leaf_nodes','40','42b5ad2debfb4c58941d2640baa53b3b');
INSERT INTO "params" VALUES('min_samples_leaf','150','42b5ad2debfb4c58941d2640baa53b3b');
INSERT INTO "params" VALUES('max_features','0.3','42b5ad2debfb4c58941d2640baa53b3b');
INSERT INTO "params" VALUES('trained_until','2025-01-15','8ac29330e43145b9a4ba7b01114e016e');
INSERT INTO "params" VALUES('data_rows','39','a9da73b5629647d8acb492f1a6c76b40');
INSERT INTO "params" VALUES('data_fingerprint','c5f21834a2fcf9e1','a9da73b5629647d8acb492f1a6c76b40');
INSERT INTO "params" VALUES('data_first_day','2025-01-06','a9da73b5629647d8acb492f1a6c76b40');
INSERT INTO "params" VALUES('data_last_day','2025-01-13','a9da73b5629647d8acb492f1a6c76b40');
INSERT INTO "params" VALUES('test_first_day','2025-01-14','a9da73b5629647d8acb492f1a6c76b40');
INSERT INTO "params" VALUES('test_last_day','2025-01-15','a9da73b5629647d8acb492f1a6c76b40');
INSERT INTO "params" VALUES('test_rows','10','a9da73b5629647d8acb492f1a6c76b40');
INSERT INTO "params" VALUES('baseline','history','a9da73b5629647d8acb492f1a6c76b40');
INSERT INTO "params" VALUES('model','history','a9da73b5629647d8acb492f1a6c76b40');
INSERT INTO "params" VALUES('served','False','a9da73b5629647d8acb492f1a6c76b40');
INSERT INTO "params" VALUES('seed','0','a9da73b5629647d8acb492f1a6c76b40');
INSERT INTO "params" VALUES('data_rows','39','a74bbdad329146e191c7d83217bf654e');
INSERT INTO "params" VALUES('data_fingerprint','c5f21834a2fcf9e1','a74bbdad329146e191c7d83217bf654e');
INSERT INTO "params" VALUES('data_first_day','2025-01-06','a74bbdad329146e191c7d83217bf654e');
INSERT INTO "params" VALUES('data_last_day','2025-01-13','a74bbdad329146e191c7d83217bf654e');
INSERT INTO "params" VALUES('test_first_day','2025-01-14','a74bbdad329146e191c7d83217bf654e');
INSERT INTO "params" VALUES('test_last_day','2025-01-15','a74bbdad329146e191c7d83217bf654e');
INSERT INTO "params" VALUES('test_rows','10','a74bbdad329146e191c7d83217bf654e');
INSERT INTO "params" VALUES('baseline','history','a74bbdad329146e191c7d83217bf654e');
INSERT INTO "params" VALUES('model','the same for all trains','a74bbdad329146e191c7d83217bf654e');
INSERT INTO "params" VALUES('served','False','a74bbdad329146e191c7d83217bf654e');
INSERT INTO "params" VALUES('seed','0','a74bbdad329146e191c7d83217bf654e');
INSERT INTO "params" VALUES('data_rows','39','7dc45bfe63a846ed80c6f63faaa1449a');
INSERT INTO "params" VALUES('data_fingerprint','c5f21834a2fcf9e1','7dc45bfe63a846ed80c6f63faaa1449a');
INSERT INTO "params" VALUES('data_first_day','2025-01-06','7dc45bfe63a846ed80c6f63faaa1449a');
INSERT INTO "params" VALUES('data_last_day','2025-01-13','7dc45bfe63a846ed80c6f63faaa1449a');
INSERT INTO "params" VALUES('test_first_day','2025-01-14','7dc45bfe63a846ed80c6f63faaa1449a');
INSERT INTO "params" VALUES('test_last_day','2025-01-15','7dc45bfe63a846ed80c6f63faaa1449a');
INSERT INTO "params" VALUES('test_rows','10','7dc45bfe63a846ed80c6f63faaa1449a');
INSERT INTO "params" VALUES('baseline','history','7dc45bfe63a846ed80c6f63faaa1449a');
INSERT INTO "params" VALUES('model','weibull','7dc45bfe63a846ed80c6f63faaa1449a');
INSERT INTO "params" VALUES('served','False','7dc45bfe63a846ed80c6f63faaa1449a');
INSERT INTO "params" VALUES('seed','0','7dc45bfe63a846ed80c6f63faaa1449a');
INSERT INTO "params" VALUES('data_rows','39','64dd756c307449b3b5a7f794da19c82d');
INSERT INTO "params" VALUES('data_fingerprint','c5f21834a2fcf9e1','64dd756c307449b3b5a7f794da19c82d');
INSERT INTO "params" VALUES('data_first_day','2025-01-06','64dd756c307449b3b5a7f794da19c82d');
INSERT INTO "params" VALUES('data_last_day','2025-01-13','64dd756c307449b3b5a7f794da19c82d');
INSERT INTO "params" VALUES('test_first_day','2025-01-14','64dd756c307449b3b5a7f794da19c82d');
INSERT INTO "params" VALUES('test_last_day','2025-01-15','64dd756c307449b3b5a7f794da19c82d');
INSERT INTO "params" VALUES('test_rows','10','64dd756c307449b3b5a7f794da19c82d');
INSERT INTO "params" VALUES('baseline','history','64dd756c307449b3b5a7f794da19c82d');
INSERT INTO "params" VALUES('model','volume','64dd756c307449b3b5a7f794da19c82d');
INSERT INTO "params" VALUES('served','False','64dd756c307449b3b5a7f794da19c82d');
INSERT INTO "params" VALUES('seed','0','64dd756c307449b3b5a7f794da19c82d');
INSERT INTO "params" VALUES('data_rows','39','511ceca86b6b4507b4efbd22450538d0');
INSERT INTO "params" VALUES('data_fingerprint','c5f21834a2fcf9e1','511ceca86b6b4507b4efbd22450538d0');
INSERT INTO "params" VALUES('data_first_day','2025-01-06','511ceca86b6b4507b4efbd22450538d0');
INSERT INTO "params" VALUES('data_last_day','2025-01-13','511ceca86b6b4507b4efbd22450538d0');
INSERT INTO "params" VALUES('test_first_day','2025-01-14','511ceca86b6b4507b4efbd22450538d0');
INSERT INTO "params" VALUES('test_last_day','2025-01-15','511ceca86b6b4507b4efbd22450538d0');
INSERT INTO "params" VALUES('test_rows','10','511ceca86b6b4507b4efbd22450538d0');
INSERT INTO "params" VALUES('baseline','history','511ceca86b6b4507b4efbd22450538d0');
INSERT INTO "params" VALUES('model','forest','511ceca86b6b4507b4efbd22450538d0');
INSERT INTO "params" VALUES('served','False','511ceca86b6b4507b4efbd22450538d0');
INSERT INTO "params" VALUES('seed','0','511ceca86b6b4507b4efbd22450538d0');
INSERT INTO "params" VALUES('data_rows','39','e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "params" VALUES('data_fingerprint','c5f21834a2fcf9e1','e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "params" VALUES('data_first_day','2025-01-06','e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "params" VALUES('data_last_day','2025-01-13','e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "params" VALUES('test_first_day','2025-01-14','e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "params" VALUES('test_last_day','2025-01-15','e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "params" VALUES('test_rows','10','e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "params" VALUES('baseline','history','e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "params" VALUES('model','lasso','e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "params" VALUES('served','False','e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "params" VALUES('seed','0','e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "params" VALUES('penalty_0.7','0.5','e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "params" VALUES('penalty_0.01','0.001','e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "params" VALUES('penalty_0.3','0.5','e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "params" VALUES('penalty_0.4','0.5','e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "params" VALUES('penalty_0.9','0.01','e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "params" VALUES('penalty_0.99','0.0001','e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "params" VALUES('penalty_0.05','0.01','e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "params" VALUES('penalty_0.95','0.001','e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "params" VALUES('penalty_0.8','0.019213423825881478','e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "params" VALUES('penalty_0.6','0.5','e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "params" VALUES('penalty_0.2','0.5','e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "params" VALUES('penalty_0.1','0.5','e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "params" VALUES('penalty_0.5','0.5','e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "params" VALUES('penalty','0.5','a1ad60adc9bb4f7185bf9e23afc99cd2');
INSERT INTO "params" VALUES('penalty','0.1','e8be1342b53c4538a250d99a83b8c94b');
INSERT INTO "params" VALUES('penalty','0.01','1db3400d962b4a78a42fb3d74d435159');
INSERT INTO "params" VALUES('penalty','0.001','412280b9c9654948ab4f126558765514');
INSERT INTO "params" VALUES('penalty','0.0001','0b46b96b977344f9997d0fd9ea0aaf14');
INSERT INTO "params" VALUES('penalty','1e-05','b32143e1448543b3916b4e67aaea5ee7');
INSERT INTO "params" VALUES('penalty','0.29697422804902807','9a661e6b03204175992f74b13e404a46');
INSERT INTO "params" VALUES('penalty','0.00821273528269448','07fda3453e4940948fad1e5317127742');
INSERT INTO "params" VALUES('penalty','0.0005630283065725847','84d4658179d6466ea33a8a272419742a');
INSERT INTO "params" VALUES('penalty','0.031447880387156284','6bef054241514adabf4f65459a497179');
INSERT INTO "params" VALUES('penalty','1.349795898048487e-05','26f6ade7e1ad4022ae20505057892bc7');
INSERT INTO "params" VALUES('penalty','0.4225821547708526','cd3deb36369d4d0c9954cc05f35c3e13');
INSERT INTO "params" VALUES('penalty','0.2890264996297187','ccb7bbf7986c4793a0b3e6b02d3a9026');
INSERT INTO "params" VALUES('penalty','0.07974809954115195','f3f33232e5e345db974bf1b804df9e4b');
INSERT INTO "params" VALUES('penalty','0.48236781518999616','3cf33a380c484050a9fcf15797bc056a');
INSERT INTO "params" VALUES('penalty','0.06534063546276207','0fa75fe29add4017877aa01d153ce577');
INSERT INTO "params" VALUES('data_rows','39','79d45d410e9c41ea9b97172b36d42c22');
INSERT INTO "params" VALUES('data_fingerprint','c5f21834a2fcf9e1','79d45d410e9c41ea9b97172b36d42c22');
INSERT INTO "params" VALUES('data_first_day','2025-01-06','79d45d410e9c41ea9b97172b36d42c22');
INSERT INTO "params" VALUES('data_last_day','2025-01-13','79d45d410e9c41ea9b97172b36d42c22');
INSERT INTO "params" VALUES('test_first_day','2025-01-14','79d45d410e9c41ea9b97172b36d42c22');
INSERT INTO "params" VALUES('test_last_day','2025-01-15','79d45d410e9c41ea9b97172b36d42c22');
INSERT INTO "params" VALUES('test_rows','10','79d45d410e9c41ea9b97172b36d42c22');
INSERT INTO "params" VALUES('baseline','history','79d45d410e9c41ea9b97172b36d42c22');
INSERT INTO "params" VALUES('model','pooled','79d45d410e9c41ea9b97172b36d42c22');
INSERT INTO "params" VALUES('served','True','79d45d410e9c41ea9b97172b36d42c22');
INSERT INTO "params" VALUES('seed','0','79d45d410e9c41ea9b97172b36d42c22');
INSERT INTO "params" VALUES('trained_until','2025-01-15','79d45d410e9c41ea9b97172b36d42c22');
INSERT INTO "params" VALUES('data_rows','1080','003d4b2cff62465cac25d24e2d04a5e7');
INSERT INTO "params" VALUES('data_fingerprint','6594d3ad81911c97','003d4b2cff62465cac25d24e2d04a5e7');
INSERT INTO "params" VALUES('data_first_day','2025-01-06','003d4b2cff62465cac25d24e2d04a5e7');
INSERT INTO "params" VALUES('data_last_day','2025-01-15','003d4b2cff62465cac25d24e2d04a5e7');
INSERT INTO "params" VALUES('outcome','lateness added on a section','003d4b2cff62465cac25d24e2d04a5e7');
INSERT INTO "params" VALUES('held_out_sections','150','003d4b2cff62465cac25d24e2d04a5e7');
INSERT INTO "params" VALUES('window_days','120','003d4b2cff62465cac25d24e2d04a5e7');
INSERT INTO "params" VALUES('window_events','1000000','003d4b2cff62465cac25d24e2d04a5e7');
INSERT INTO "params" VALUES('min_sections','100','003d4b2cff62465cac25d24e2d04a5e7');
INSERT INTO "params" VALUES('max_clusters','8','003d4b2cff62465cac25d24e2d04a5e7');
INSERT INTO "params" VALUES('max_inflation','10','003d4b2cff62465cac25d24e2d04a5e7');
INSERT INTO "params" VALUES('retime_most_s','180','003d4b2cff62465cac25d24e2d04a5e7');
INSERT INTO "params" VALUES('retime_min_runs','5','003d4b2cff62465cac25d24e2d04a5e7');
INSERT INTO "params" VALUES('retime_destination_weight','30','003d4b2cff62465cac25d24e2d04a5e7');
INSERT INTO "params" VALUES('retime_headway_s','180','003d4b2cff62465cac25d24e2d04a5e7');
INSERT INTO "params" VALUES('retime_ranked_trains','100','003d4b2cff62465cac25d24e2d04a5e7');
INSERT INTO "params" VALUES('data_rows','1080','b029b2cf3ed341cd833df3b6802037c2');
INSERT INTO "params" VALUES('data_fingerprint','6594d3ad81911c97','b029b2cf3ed341cd833df3b6802037c2');
INSERT INTO "params" VALUES('data_first_day','2025-01-06','b029b2cf3ed341cd833df3b6802037c2');
INSERT INTO "params" VALUES('data_last_day','2025-01-15','b029b2cf3ed341cd833df3b6802037c2');
INSERT INTO "params" VALUES('outcome','lateness added on a section','b029b2cf3ed341cd833df3b6802037c2');
INSERT INTO "params" VALUES('held_out_sections','150','b029b2cf3ed341cd833df3b6802037c2');
INSERT INTO "params" VALUES('rule','the group''s mean','b029b2cf3ed341cd833df3b6802037c2');
INSERT INTO "params" VALUES('data_rows','1080','325a02d695404bfdb213afbcca98e417');
INSERT INTO "params" VALUES('data_fingerprint','6594d3ad81911c97','325a02d695404bfdb213afbcca98e417');
INSERT INTO "params" VALUES('data_first_day','2025-01-06','325a02d695404bfdb213afbcca98e417');
INSERT INTO "params" VALUES('data_last_day','2025-01-15','325a02d695404bfdb213afbcca98e417');
INSERT INTO "params" VALUES('outcome','delay, given its cluster','325a02d695404bfdb213afbcca98e417');
INSERT INTO "params" VALUES('held_out_sections','16','325a02d695404bfdb213afbcca98e417');
INSERT INTO "params" VALUES('window_days','120','325a02d695404bfdb213afbcca98e417');
INSERT INTO "params" VALUES('window_events','1000000','325a02d695404bfdb213afbcca98e417');
INSERT INTO "params" VALUES('min_sections','100','325a02d695404bfdb213afbcca98e417');
INSERT INTO "params" VALUES('max_clusters','8','325a02d695404bfdb213afbcca98e417');
INSERT INTO "params" VALUES('max_inflation','10','325a02d695404bfdb213afbcca98e417');
INSERT INTO "params" VALUES('retime_most_s','180','325a02d695404bfdb213afbcca98e417');
INSERT INTO "params" VALUES('retime_min_runs','5','325a02d695404bfdb213afbcca98e417');
INSERT INTO "params" VALUES('retime_destination_weight','30','325a02d695404bfdb213afbcca98e417');
INSERT INTO "params" VALUES('retime_headway_s','180','325a02d695404bfdb213afbcca98e417');
INSERT INTO "params" VALUES('retime_ranked_trains','100','325a02d695404bfdb213afbcca98e417');
INSERT INTO "params" VALUES('clusters','1-9 min, 10-30 min, 31-41 min','325a02d695404bfdb213afbcca98e417');
INSERT INTO "params" VALUES('data_rows','1080','a9da28b148474ee1896809a66bdc52f4');
INSERT INTO "params" VALUES('data_fingerprint','6594d3ad81911c97','a9da28b148474ee1896809a66bdc52f4');
INSERT INTO "params" VALUES('data_first_day','2025-01-06','a9da28b148474ee1896809a66bdc52f4');
INSERT INTO "params" VALUES('data_last_day','2025-01-15','a9da28b148474ee1896809a66bdc52f4');
INSERT INTO "params" VALUES('outcome','delay, given its cluster','a9da28b148474ee1896809a66bdc52f4');
INSERT INTO "params" VALUES('held_out_sections','16','a9da28b148474ee1896809a66bdc52f4');
INSERT INTO "params" VALUES('rule','the group''s mean','a9da28b148474ee1896809a66bdc52f4');
INSERT INTO "params" VALUES('incident_s','180','4c979be5b2614ce486f3bbad556f5acb');
INSERT INTO "params" VALUES('cancellation_s','1800','4c979be5b2614ce486f3bbad556f5acb');
INSERT INTO "params" VALUES('headway_s','210','4c979be5b2614ce486f3bbad556f5acb');
INSERT INTO "params" VALUES('clearing_s','120','4c979be5b2614ce486f3bbad556f5acb');
INSERT INTO "params" VALUES('reach_s','900','4c979be5b2614ce486f3bbad556f5acb');
INSERT INTO "params" VALUES('window_days','28','4c979be5b2614ce486f3bbad556f5acb');
INSERT INTO "params" VALUES('window_events','1000000','4c979be5b2614ce486f3bbad556f5acb');
INSERT INTO "params" VALUES('late_s','60','4c979be5b2614ce486f3bbad556f5acb');
INSERT INTO "params" VALUES('data_first_day','2025-01-06','4c979be5b2614ce486f3bbad556f5acb');
INSERT INTO "params" VALUES('data_last_day','2025-01-15','4c979be5b2614ce486f3bbad556f5acb');
CREATE TABLE "registered_model_aliases" (
	alias VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT registered_model_alias_pk PRIMARY KEY (workspace, name, alias), 
	CONSTRAINT fk_registered_model_aliases_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "registered_model_aliases" VALUES('champion',1,'next-event','default');
INSERT INTO "registered_model_aliases" VALUES('champion',1,'forecast','default');
INSERT INTO "registered_model_aliases" VALUES('champion',1,'risk','default');
CREATE TABLE "registered_model_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	name VARCHAR(256) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT registered_model_tag_pk PRIMARY KEY (workspace, "key", name), 
	CONSTRAINT fk_registered_model_tags_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON UPDATE CASCADE
);
CREATE TABLE "registered_models" (
	name VARCHAR(256) NOT NULL, 
	creation_time BIGINT, 
	last_updated_time BIGINT, 
	description VARCHAR(5000), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT registered_model_pk PRIMARY KEY (workspace, name)
);
INSERT INTO "registered_models" VALUES('next-event',1797826618284,1797826618306,'A train''s delay at its next event, from what was known when it made its last one.','default');
INSERT INTO "registered_models" VALUES('forecast',1797826626255,1797826626272,'Forecasts every remaining event of the trains that are running or start within the hour.','default');
INSERT INTO "registered_models" VALUES('risk',1797826629152,1797826629164,'Each train''s delay quantiles at its destination, from its conflicts and its past.','default');
CREATE TABLE review_queue_items (
	queue_id VARCHAR(36) NOT NULL, 
	item_type VARCHAR(16) NOT NULL, 
	item_id VARCHAR(50) NOT NULL, 
	status VARCHAR(16) NOT NULL, 
	completed_by VARCHAR(250), 
	completed_time_ms BIGINT, 
	creation_time_ms BIGINT NOT NULL, 
	last_update_time_ms BIGINT NOT NULL, 
	CONSTRAINT review_queue_items_pk PRIMARY KEY (queue_id, item_id), 
	CONSTRAINT fk_review_queue_items_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE
);
CREATE TABLE review_queue_label_schemas (
	queue_id VARCHAR(36) NOT NULL, 
	schema_id VARCHAR(36) NOT NULL, 
	CONSTRAINT review_queue_label_schemas_pk PRIMARY KEY (queue_id, schema_id), 
	CONSTRAINT fk_review_queue_label_schemas_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE
);
CREATE TABLE review_queue_users (
	queue_id VARCHAR(36) NOT NULL, 
	user_id VARCHAR(250) NOT NULL, 
	CONSTRAINT review_queue_users_pk PRIMARY KEY (queue_id, user_id), 
	CONSTRAINT fk_review_queue_users_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE
);
CREATE TABLE review_queues (
	queue_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	queue_type VARCHAR(16) NOT NULL, 
	created_by VARCHAR(255), 
	creation_time_ms BIGINT NOT NULL, 
	last_update_time_ms BIGINT NOT NULL, 
	name_key VARCHAR(250) NOT NULL, 
	CONSTRAINT review_queues_pk PRIMARY KEY (queue_id), 
	CONSTRAINT fk_review_queues_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE, 
	CONSTRAINT uq_review_queues_experiment_name_key UNIQUE (experiment_id, name_key)
);
CREATE TABLE "runs" (
	run_uuid VARCHAR(32) NOT NULL, 
	name VARCHAR(250), 
	source_type VARCHAR(20), 
	source_name VARCHAR(500), 
	entry_point_name VARCHAR(50), 
	user_id VARCHAR(256), 
	status VARCHAR(9), 
	start_time BIGINT, 
	end_time BIGINT, 
	source_version VARCHAR(50), 
	lifecycle_stage VARCHAR(20), 
	artifact_uri VARCHAR(200), 
	experiment_id INTEGER, deleted_time BIGINT, 
	CONSTRAINT run_pk PRIMARY KEY (run_uuid), 
	CONSTRAINT source_type CHECK (source_type IN ('NOTEBOOK', 'JOB', 'LOCAL', 'UNKNOWN', 'PROJECT')), 
	CONSTRAINT runs_lifecycle_stage CHECK (lifecycle_stage IN ('active', 'deleted')), 
	FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CHECK (status IN ('SCHEDULED', 'FAILED', 'FINISHED', 'RUNNING', 'KILLED'))
);
INSERT INTO "runs" VALUES('3efe9c3b14234bc8a8dcbe531f9dd1fc','delay types 2025-01-13','UNKNOWN','','','unknown','FINISHED',1797826606118,1797826606336,'','active','file://@HOME@/mlruns/delay-types/3efe9c3b14234bc8a8dcbe531f9dd1fc/artifacts',1,NULL);
INSERT INTO "runs" VALUES('2bf92223be714188be79d5138a51ed75','exact','UNKNOWN','','','unknown','FINISHED',1797826606147,1797826606270,'','active','file://@HOME@/mlruns/dailyize/2bf92223be714188be79d5138a51ed75/artifacts',2,NULL);
INSERT INTO "runs" VALUES('d8b872b70a2246c680d7e95e8340a6c1','delay types trial 1','UNKNOWN','','','unknown','FINISHED',1797826606233,1797826606271,'','active','file://@HOME@/mlruns/delay-types/d8b872b70a2246c680d7e95e8340a6c1/artifacts',1,NULL);
INSERT INTO "runs" VALUES('de65aced1dbf463493f6e80398ddc6f1','delay types trial 2','UNKNOWN','','','unknown','FINISHED',1797826606292,1797826606327,'','active','file://@HOME@/mlruns/delay-types/de65aced1dbf463493f6e80398ddc6f1/artifacts',1,NULL);
INSERT INTO "runs" VALUES('6b64b0ca005c4908b12b86684931e848','tuned','UNKNOWN','','','unknown','FINISHED',1797826606352,1797826606878,'','active','file://@HOME@/mlruns/dailyize/6b64b0ca005c4908b12b86684931e848/artifacts',2,NULL);
INSERT INTO "runs" VALUES('975aecc4fe484e37b36d056d985c08c8','hac trial 1','UNKNOWN','','','unknown','FINISHED',1797826606727,1797826606872,'','active','file://@HOME@/mlruns/dailyize/975aecc4fe484e37b36d056d985c08c8/artifacts',2,NULL);
INSERT INTO "runs" VALUES('234510f2686e4af3a29b710015acd42a','hac','UNKNOWN','','','unknown','FINISHED',1797826606941,1797826606989,'','active','file://@HOME@/mlruns/dailyize/234510f2686e4af3a29b710015acd42a/artifacts',2,NULL);
INSERT INTO "runs" VALUES('01df2fb77f0b425d830eaf9b02eaad27','hac, ward, variable window','UNKNOWN','','','unknown','FINISHED',1797826607093,1797826607122,'','active','file://@HOME@/mlruns/dailyize/01df2fb77f0b425d830eaf9b02eaad27/artifacts',2,NULL);
INSERT INTO "runs" VALUES('5da8dd8856804b59be359c465d25f773','hac, average, variable window','UNKNOWN','','','unknown','FINISHED',1797826607169,1797826607192,'','active','file://@HOME@/mlruns/dailyize/5da8dd8856804b59be359c465d25f773/artifacts',2,NULL);
INSERT INTO "runs" VALUES('757cb1b3acc44280a0699d39f5de1a0f','hac, average, best fixed window','UNKNOWN','','','unknown','FINISHED',1797826607239,1797826607271,'','active','file://@HOME@/mlruns/dailyize/757cb1b3acc44280a0699d39f5de1a0f/artifacts',2,NULL);
INSERT INTO "runs" VALUES('d0c07d2fd0974c80b5618540dea426a2','hac, single','UNKNOWN','','','unknown','FINISHED',1797826607334,1797826607368,'','active','file://@HOME@/mlruns/dailyize/d0c07d2fd0974c80b5618540dea426a2/artifacts',2,NULL);
INSERT INTO "runs" VALUES('4a4ee61c7dd34bf591bcb166a14c1e78','hac, complete','UNKNOWN','','','unknown','FINISHED',1797826607425,1797826607464,'','active','file://@HOME@/mlruns/dailyize/4a4ee61c7dd34bf591bcb166a14c1e78/artifacts',2,NULL);
INSERT INTO "runs" VALUES('d8e4e7bc0edc4fc8aa5eae9ff96f1458','hac, average, euclidean','UNKNOWN','','','unknown','FINISHED',1797826607516,1797826607563,'','active','file://@HOME@/mlruns/dailyize/d8e4e7bc0edc4fc8aa5eae9ff96f1458/artifacts',2,NULL);
INSERT INTO "runs" VALUES('a45e460344c641898d64ac73a38714c6','hac, average, manhattan','UNKNOWN','','','unknown','FINISHED',1797826607623,1797826607662,'','active','file://@HOME@/mlruns/dailyize/a45e460344c641898d64ac73a38714c6/artifacts',2,NULL);
INSERT INTO "runs" VALUES('626756bd0fe4454f9299ae94abe61b09','hac, average, cosine','UNKNOWN','','','unknown','FINISHED',1797826607746,1797826607779,'','active','file://@HOME@/mlruns/dailyize/626756bd0fe4454f9299ae94abe61b09/artifacts',2,NULL);
INSERT INTO "runs" VALUES('fe520374d1ed43f393b5f4f60fd53463','dbscan','UNKNOWN','','','unknown','FINISHED',1797826607823,1797826607852,'','active','file://@HOME@/mlruns/dailyize/fe520374d1ed43f393b5f4f60fd53463/artifacts',2,NULL);
INSERT INTO "runs" VALUES('47d96b931d44469abe616f1001ce68bc','kmeans','UNKNOWN','','','unknown','FINISHED',1797826607892,1797826607923,'','active','file://@HOME@/mlruns/dailyize/47d96b931d44469abe616f1001ce68bc/artifacts',2,NULL);
INSERT INTO "runs" VALUES('199b9cc7165342aa9dcd0243d03c0779','birch','UNKNOWN','','','unknown','FINISHED',1797826607962,1797826608001,'','active','file://@HOME@/mlruns/dailyize/199b9cc7165342aa9dcd0243d03c0779/artifacts',2,NULL);
INSERT INTO "runs" VALUES('3b2bf8d11d6742b3b68848e1adeff8b1','spectral','UNKNOWN','','','unknown','FINISHED',1797826608044,1797826608073,'','active','file://@HOME@/mlruns/dailyize/3b2bf8d11d6742b3b68848e1adeff8b1/artifacts',2,NULL);
INSERT INTO "runs" VALUES('f236cbf7014c456580f37e26db03b7a7','last delay 2025-01-15','UNKNOWN','','','unknown','FINISHED',1797826610725,1797826610762,'','active','file://@HOME@/mlruns/next-event/f236cbf7014c456580f37e26db03b7a7/artifacts',3,NULL);
INSERT INTO "runs" VALUES('5416520eb63f45e09f664590040a80d0','last delay + link''s median change 2025-01-15','UNKNOWN','','','unknown','FINISHED',1797826610813,1797826610846,'','active','file://@HOME@/mlruns/next-event/5416520eb63f45e09f664590040a80d0/artifacts',3,NULL);
INSERT INTO "runs" VALUES('211f85a89d334c0a96f519c9761e5250','gradient boosting 2025-01-15','UNKNOWN','','','unknown','FINISHED',1797826610896,1797826618330,'','active','file://@HOME@/mlruns/next-event/211f85a89d334c0a96f519c9761e5250/artifacts',3,NULL);
INSERT INTO "runs" VALUES('a5755f598f2544378b3d2973e6217b4b','gradient boosting trial 1','UNKNOWN','','','unknown','FINISHED',1797826611328,1797826611364,'','active','file://@HOME@/mlruns/next-event/a5755f598f2544378b3d2973e6217b4b/artifacts',3,NULL);
INSERT INTO "runs" VALUES('ef5f85b9bf1246a9991b306be0e60942','last delay 2025-01-15','UNKNOWN','','','unknown','FINISHED',1797826619369,1797826619421,'','active','file://@HOME@/mlruns/forecast/ef5f85b9bf1246a9991b306be0e60942/artifacts',4,NULL);
INSERT INTO "runs" VALUES('fa601ccc4bf94cb0a5609434a093bcec','overdue rule 2025-01-15','UNKNOWN','','','unknown','FINISHED',1797826619493,1797826619547,'','active','file://@HOME@/mlruns/forecast/fa601ccc4bf94cb0a5609434a093bcec/artifacts',4,NULL);
INSERT INTO "runs" VALUES('fec3e59cdf0a4d6b813cf7f3a0531771','usual change 2025-01-15','UNKNOWN','','','unknown','FINISHED',1797826619609,1797826619672,'','active','file://@HOME@/mlruns/forecast/fec3e59cdf0a4d6b813cf7f3a0531771/artifacts',4,NULL);
INSERT INTO "runs" VALUES('8ac29330e43145b9a4ba7b01114e016e','forecast 2025-01-15','UNKNOWN','','','unknown','FINISHED',1797826619759,1797826626285,'','active','file://@HOME@/mlruns/forecast/8ac29330e43145b9a4ba7b01114e016e/artifacts',4,NULL);
INSERT INTO "runs" VALUES('42b5ad2debfb4c58941d2640baa53b3b','forecast trial 1','UNKNOWN','','','unknown','FINISHED',1797826619999,1797826620054,'','active','file://@HOME@/mlruns/forecast/42b5ad2debfb4c58941d2640baa53b3b/artifacts',4,NULL);
INSERT INTO "runs" VALUES('a9da73b5629647d8acb492f1a6c76b40','history 2025-01-15','UNKNOWN','','','unknown','FINISHED',1797826626492,1797826626568,'','active','file://@HOME@/mlruns/risk/a9da73b5629647d8acb492f1a6c76b40/artifacts',5,NULL);
INSERT INTO "runs" VALUES('a74bbdad329146e191c7d83217bf654e','the same for all trains 2025-01-15','UNKNOWN','','','unknown','FINISHED',1797826626610,1797826626658,'','active','file://@HOME@/mlruns/risk/a74bbdad329146e191c7d83217bf654e/artifacts',5,NULL);
INSERT INTO "runs" VALUES('7dc45bfe63a846ed80c6f63faaa1449a','weibull 2025-01-15','UNKNOWN','','','unknown','FINISHED',1797826626747,1797826626829,'','active','file://@HOME@/mlruns/risk/7dc45bfe63a846ed80c6f63faaa1449a/artifacts',5,NULL);
INSERT INTO "runs" VALUES('64dd756c307449b3b5a7f794da19c82d','volume 2025-01-15','UNKNOWN','','','unknown','FINISHED',1797826626908,1797826627007,'','active','file://@HOME@/mlruns/risk/64dd756c307449b3b5a7f794da19c82d/artifacts',5,NULL);
INSERT INTO "runs" VALUES('511ceca86b6b4507b4efbd22450538d0','forest 2025-01-15','UNKNOWN','','','unknown','FINISHED',1797826627081,1797826627161,'','active','file://@HOME@/mlruns/risk/511ceca86b6b4507b4efbd22450538d0/artifacts',5,NULL);
INSERT INTO "runs" VALUES('e0718071bddb4803b10d98b1bc854f87','lasso 2025-01-15','UNKNOWN','','','unknown','FINISHED',1797826627227,1797826628096,'','active','file://@HOME@/mlruns/risk/e0718071bddb4803b10d98b1bc854f87/artifacts',5,NULL);
INSERT INTO "runs" VALUES('a1ad60adc9bb4f7185bf9e23afc99cd2','median''s penalty trial 1','UNKNOWN','','','unknown','FINISHED',1797826627326,1797826627355,'','active','file://@HOME@/mlruns/risk/a1ad60adc9bb4f7185bf9e23afc99cd2/artifacts',5,NULL);
INSERT INTO "runs" VALUES('e8be1342b53c4538a250d99a83b8c94b','median''s penalty trial 2','UNKNOWN','','','unknown','FINISHED',1797826627363,1797826627391,'','active','file://@HOME@/mlruns/risk/e8be1342b53c4538a250d99a83b8c94b/artifacts',5,NULL);
INSERT INTO "runs" VALUES('1db3400d962b4a78a42fb3d74d435159','median''s penalty trial 3','UNKNOWN','','','unknown','FINISHED',1797826627400,1797826627433,'','active','file://@HOME@/mlruns/risk/1db3400d962b4a78a42fb3d74d435159/artifacts',5,NULL);
INSERT INTO "runs" VALUES('412280b9c9654948ab4f126558765514','median''s penalty trial 4','UNKNOWN','','','unknown','FINISHED',1797826627442,1797826627492,'','active','file://@HOME@/mlruns/risk/412280b9c9654948ab4f126558765514/artifacts',5,NULL);
INSERT INTO "runs" VALUES('0b46b96b977344f9997d0fd9ea0aaf14','median''s penalty trial 5','UNKNOWN','','','unknown','FINISHED',1797826627499,1797826627523,'','active','file://@HOME@/mlruns/risk/0b46b96b977344f9997d0fd9ea0aaf14/artifacts',5,NULL);
INSERT INTO "runs" VALUES('b32143e1448543b3916b4e67aaea5ee7','median''s penalty trial 6','UNKNOWN','','','unknown','FINISHED',1797826627529,1797826627554,'','active','file://@HOME@/mlruns/risk/b32143e1448543b3916b4e67aaea5ee7/artifacts',5,NULL);
INSERT INTO "runs" VALUES('9a661e6b03204175992f74b13e404a46','median''s penalty trial 7','UNKNOWN','','','unknown','FINISHED',1797826627562,1797826627594,'','active','file://@HOME@/mlruns/risk/9a661e6b03204175992f74b13e404a46/artifacts',5,NULL);
INSERT INTO "runs" VALUES('07fda3453e4940948fad1e5317127742','median''s penalty trial 8','UNKNOWN','','','unknown','FINISHED',1797826627606,1797826627645,'','active','file://@HOME@/mlruns/risk/07fda3453e4940948fad1e5317127742/artifacts',5,NULL);
INSERT INTO "runs" VALUES('84d4658179d6466ea33a8a272419742a','median''s penalty trial 9','UNKNOWN','','','unknown','FINISHED',1797826627655,1797826627685,'','active','file://@HOME@/mlruns/risk/84d4658179d6466ea33a8a272419742a/artifacts',5,NULL);
INSERT INTO "runs" VALUES('6bef054241514adabf4f65459a497179','median''s penalty trial 10','UNKNOWN','','','unknown','FINISHED',1797826627693,1797826627720,'','active','file://@HOME@/mlruns/risk/6bef054241514adabf4f65459a497179/artifacts',5,NULL);
INSERT INTO "runs" VALUES('26f6ade7e1ad4022ae20505057892bc7','median''s penalty trial 11','UNKNOWN','','','unknown','FINISHED',1797826627729,1797826627785,'','active','file://@HOME@/mlruns/risk/26f6ade7e1ad4022ae20505057892bc7/artifacts',5,NULL);
INSERT INTO "runs" VALUES('cd3deb36369d4d0c9954cc05f35c3e13','median''s penalty trial 12','UNKNOWN','','','unknown','FINISHED',1797826627808,1797826627858,'','active','file://@HOME@/mlruns/risk/cd3deb36369d4d0c9954cc05f35c3e13/artifacts',5,NULL);
INSERT INTO "runs" VALUES('ccb7bbf7986c4793a0b3e6b02d3a9026','median''s penalty trial 13','UNKNOWN','','','unknown','FINISHED',1797826627868,1797826627915,'','active','file://@HOME@/mlruns/risk/ccb7bbf7986c4793a0b3e6b02d3a9026/artifacts',5,NULL);
INSERT INTO "runs" VALUES('f3f33232e5e345db974bf1b804df9e4b','median''s penalty trial 14','UNKNOWN','','','unknown','FINISHED',1797826627927,1797826627966,'','active','file://@HOME@/mlruns/risk/f3f33232e5e345db974bf1b804df9e4b/artifacts',5,NULL);
INSERT INTO "runs" VALUES('3cf33a380c484050a9fcf15797bc056a','median''s penalty trial 15','UNKNOWN','','','unknown','FINISHED',1797826627976,1797826628012,'','active','file://@HOME@/mlruns/risk/3cf33a380c484050a9fcf15797bc056a/artifacts',5,NULL);
INSERT INTO "runs" VALUES('0fa75fe29add4017877aa01d153ce577','median''s penalty trial 16','UNKNOWN','','','unknown','FINISHED',1797826628027,1797826628084,'','active','file://@HOME@/mlruns/risk/0fa75fe29add4017877aa01d153ce577/artifacts',5,NULL);
INSERT INTO "runs" VALUES('79d45d410e9c41ea9b97172b36d42c22','pooled 2025-01-15','UNKNOWN','','','unknown','FINISHED',1797826628218,1797826629175,'','active','file://@HOME@/mlruns/risk/79d45d410e9c41ea9b97172b36d42c22/artifacts',5,NULL);
INSERT INTO "runs" VALUES('003d4b2cff62465cac25d24e2d04a5e7','pooled 2025-01-15','UNKNOWN','','','unknown','FINISHED',1797826630185,1797826630347,'','active','file://@HOME@/mlruns/policies/003d4b2cff62465cac25d24e2d04a5e7/artifacts',6,NULL);
INSERT INTO "runs" VALUES('b029b2cf3ed341cd833df3b6802037c2','pooled baseline 2025-01-15','UNKNOWN','','','unknown','FINISHED',1797826630479,1797826630543,'','active','file://@HOME@/mlruns/policies/b029b2cf3ed341cd833df3b6802037c2/artifacts',6,NULL);
INSERT INTO "runs" VALUES('325a02d695404bfdb213afbcca98e417','clustered 2025-01-15','UNKNOWN','','','unknown','FINISHED',1797826630613,1797826630726,'','active','file://@HOME@/mlruns/policies/325a02d695404bfdb213afbcca98e417/artifacts',6,NULL);
INSERT INTO "runs" VALUES('a9da28b148474ee1896809a66bdc52f4','clustered baseline 2025-01-15','UNKNOWN','','','unknown','FINISHED',1797826630784,1797826630830,'','active','file://@HOME@/mlruns/policies/a9da28b148474ee1896809a66bdc52f4/artifacts',6,NULL);
INSERT INTO "runs" VALUES('4c979be5b2614ce486f3bbad556f5acb','explain 2025-01-15','UNKNOWN','','','unknown','FINISHED',1797826632289,1797826632322,'','active','file://@HOME@/mlruns/explain/4c979be5b2614ce486f3bbad556f5acb/artifacts',7,NULL);
INSERT INTO "runs" VALUES('7431aea6e27d4d5f96b20ad0c79b08d2','night of 2026-12-21','UNKNOWN','','','unknown','FINISHED',1797826637090,1797826637130,'','active','file://@HOME@/mlruns/nightly/7431aea6e27d4d5f96b20ad0c79b08d2/artifacts',8,NULL);
CREATE TABLE scheduler_leases (
	lease_key VARCHAR(255) NOT NULL, 
	acquired_at BIGINT NOT NULL, 
	ttl_seconds INTEGER NOT NULL, 
	CONSTRAINT scheduler_leases_pk PRIMARY KEY (lease_key)
);
CREATE TABLE scorer_versions (
	scorer_id VARCHAR(36) NOT NULL, 
	scorer_version INTEGER NOT NULL, 
	serialized_scorer TEXT NOT NULL, 
	creation_time BIGINT, 
	CONSTRAINT scorer_version_pk PRIMARY KEY (scorer_id, scorer_version), 
	CONSTRAINT fk_scorer_versions_scorer_id FOREIGN KEY(scorer_id) REFERENCES scorers (scorer_id) ON DELETE CASCADE
);
CREATE TABLE scorers (
	experiment_id INTEGER NOT NULL, 
	scorer_name VARCHAR(256) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL, 
	CONSTRAINT scorer_pk PRIMARY KEY (scorer_id), 
	CONSTRAINT fk_scorers_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE "secrets" (
	secret_id VARCHAR(36) NOT NULL, 
	secret_name VARCHAR(255) NOT NULL, 
	encrypted_value BLOB NOT NULL, 
	wrapped_dek BLOB NOT NULL, 
	kek_version INTEGER NOT NULL, 
	masked_value VARCHAR(500) NOT NULL, 
	provider VARCHAR(64), 
	auth_config TEXT, 
	description TEXT, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT secrets_pk PRIMARY KEY (secret_id), 
	CONSTRAINT uq_secrets_workspace_secret_name UNIQUE (workspace, secret_name)
);
CREATE TABLE skill_aliases (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	alias VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	CONSTRAINT skill_aliases_pk PRIMARY KEY (workspace, organization, name, alias), 
	CONSTRAINT skill_aliases_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	CONSTRAINT skill_tags_pk PRIMARY KEY (workspace, organization, name, "key"), 
	CONSTRAINT skill_tags_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_version_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	version INTEGER NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	CONSTRAINT skill_version_tags_pk PRIMARY KEY (workspace, organization, name, version, "key"), 
	CONSTRAINT skill_version_tags_version_fkey FOREIGN KEY(workspace, organization, name, version) REFERENCES skill_versions (workspace, organization, name, version) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_versions (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	version INTEGER NOT NULL, 
	source_type VARCHAR(20), 
	source VARCHAR(2048), 
	ref VARCHAR(2048), 
	subpath VARCHAR(2048), 
	digest VARCHAR(64), 
	status VARCHAR(20) DEFAULT 'active' NOT NULL, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT skill_versions_pk PRIMARY KEY (workspace, organization, name, version), 
	CONSTRAINT skill_versions_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skills (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	description TEXT, 
	icons JSON, 
	search_text TEXT, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT skills_pk PRIMARY KEY (workspace, organization, name)
);
CREATE TABLE span_metrics (
	trace_id VARCHAR(50) NOT NULL, 
	span_id VARCHAR(50) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT, 
	CONSTRAINT span_metrics_pk PRIMARY KEY (trace_id, span_id, "key"), 
	CONSTRAINT fk_span_metrics_span FOREIGN KEY(trace_id, span_id) REFERENCES spans (trace_id, span_id) ON DELETE CASCADE
);
CREATE TABLE "spans" (
	trace_id VARCHAR(50) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	span_id VARCHAR(50) NOT NULL, 
	parent_span_id VARCHAR(50), 
	name TEXT, 
	type VARCHAR(500), 
	status VARCHAR(50) NOT NULL, 
	start_time_unix_nano BIGINT NOT NULL, 
	end_time_unix_nano BIGINT, 
	duration_ns BIGINT GENERATED ALWAYS AS (end_time_unix_nano - start_time_unix_nano) STORED, 
	content TEXT NOT NULL, 
	input_cost FLOAT, 
	output_cost FLOAT, 
	total_cost FLOAT, 
	model_name VARCHAR(500), 
	model_provider VARCHAR(500), 
	CONSTRAINT spans_pk PRIMARY KEY (trace_id, span_id), 
	CONSTRAINT fk_spans_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_spans_trace_id FOREIGN KEY(trace_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE sql_assessment_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT, 
	CONSTRAINT sql_assessment_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_span_cost_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	model_name VARCHAR(500), 
	model_provider VARCHAR(500), 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT, 
	CONSTRAINT sql_span_cost_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_trace_metric_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	trace_status VARCHAR(50), 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT, 
	p50_value FLOAT, 
	p90_value FLOAT, 
	p99_value FLOAT, 
	CONSTRAINT sql_trace_metric_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_trace_rollup_rebuild_queue (
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	rollup_family VARCHAR(50) NOT NULL, 
	CONSTRAINT sql_trace_rollup_rebuild_queue_pk PRIMARY KEY (experiment_id, rollup_day, rollup_family)
);
CREATE TABLE "tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	run_uuid VARCHAR(32) NOT NULL, 
	CONSTRAINT tag_pk PRIMARY KEY ("key", run_uuid), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid)
);
INSERT INTO "tags" VALUES('data','loaded','3efe9c3b14234bc8a8dcbe531f9dd1fc');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','3efe9c3b14234bc8a8dcbe531f9dd1fc');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','3efe9c3b14234bc8a8dcbe531f9dd1fc');
INSERT INTO "tags" VALUES('mlflow.runName','delay types 2025-01-13','3efe9c3b14234bc8a8dcbe531f9dd1fc');
INSERT INTO "tags" VALUES('data','loaded','2bf92223be714188be79d5138a51ed75');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','2bf92223be714188be79d5138a51ed75');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','2bf92223be714188be79d5138a51ed75');
INSERT INTO "tags" VALUES('mlflow.runName','exact','2bf92223be714188be79d5138a51ed75');
INSERT INTO "tags" VALUES('mlflow.parentRunId','3efe9c3b14234bc8a8dcbe531f9dd1fc','d8b872b70a2246c680d7e95e8340a6c1');
INSERT INTO "tags" VALUES('study','delay types','d8b872b70a2246c680d7e95e8340a6c1');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','d8b872b70a2246c680d7e95e8340a6c1');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','d8b872b70a2246c680d7e95e8340a6c1');
INSERT INTO "tags" VALUES('mlflow.runName','delay types trial 1','d8b872b70a2246c680d7e95e8340a6c1');
INSERT INTO "tags" VALUES('mlflow.parentRunId','3efe9c3b14234bc8a8dcbe531f9dd1fc','de65aced1dbf463493f6e80398ddc6f1');
INSERT INTO "tags" VALUES('study','delay types','de65aced1dbf463493f6e80398ddc6f1');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','de65aced1dbf463493f6e80398ddc6f1');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','de65aced1dbf463493f6e80398ddc6f1');
INSERT INTO "tags" VALUES('mlflow.runName','delay types trial 2','de65aced1dbf463493f6e80398ddc6f1');
INSERT INTO "tags" VALUES('data','loaded','6b64b0ca005c4908b12b86684931e848');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','6b64b0ca005c4908b12b86684931e848');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','6b64b0ca005c4908b12b86684931e848');
INSERT INTO "tags" VALUES('mlflow.runName','tuned','6b64b0ca005c4908b12b86684931e848');
INSERT INTO "tags" VALUES('mlflow.parentRunId','6b64b0ca005c4908b12b86684931e848','975aecc4fe484e37b36d056d985c08c8');
INSERT INTO "tags" VALUES('study','hac','975aecc4fe484e37b36d056d985c08c8');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','975aecc4fe484e37b36d056d985c08c8');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','975aecc4fe484e37b36d056d985c08c8');
INSERT INTO "tags" VALUES('mlflow.runName','hac trial 1','975aecc4fe484e37b36d056d985c08c8');
INSERT INTO "tags" VALUES('data','loaded','234510f2686e4af3a29b710015acd42a');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','234510f2686e4af3a29b710015acd42a');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','234510f2686e4af3a29b710015acd42a');
INSERT INTO "tags" VALUES('mlflow.runName','hac','234510f2686e4af3a29b710015acd42a');
INSERT INTO "tags" VALUES('data','loaded','01df2fb77f0b425d830eaf9b02eaad27');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','01df2fb77f0b425d830eaf9b02eaad27');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','01df2fb77f0b425d830eaf9b02eaad27');
INSERT INTO "tags" VALUES('mlflow.runName','hac, ward, variable window','01df2fb77f0b425d830eaf9b02eaad27');
INSERT INTO "tags" VALUES('data','loaded','5da8dd8856804b59be359c465d25f773');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','5da8dd8856804b59be359c465d25f773');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','5da8dd8856804b59be359c465d25f773');
INSERT INTO "tags" VALUES('mlflow.runName','hac, average, variable window','5da8dd8856804b59be359c465d25f773');
INSERT INTO "tags" VALUES('data','loaded','757cb1b3acc44280a0699d39f5de1a0f');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','757cb1b3acc44280a0699d39f5de1a0f');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','757cb1b3acc44280a0699d39f5de1a0f');
INSERT INTO "tags" VALUES('mlflow.runName','hac, average, best fixed window','757cb1b3acc44280a0699d39f5de1a0f');
INSERT INTO "tags" VALUES('data','loaded','d0c07d2fd0974c80b5618540dea426a2');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','d0c07d2fd0974c80b5618540dea426a2');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','d0c07d2fd0974c80b5618540dea426a2');
INSERT INTO "tags" VALUES('mlflow.runName','hac, single','d0c07d2fd0974c80b5618540dea426a2');
INSERT INTO "tags" VALUES('data','loaded','4a4ee61c7dd34bf591bcb166a14c1e78');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','4a4ee61c7dd34bf591bcb166a14c1e78');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','4a4ee61c7dd34bf591bcb166a14c1e78');
INSERT INTO "tags" VALUES('mlflow.runName','hac, complete','4a4ee61c7dd34bf591bcb166a14c1e78');
INSERT INTO "tags" VALUES('data','loaded','d8e4e7bc0edc4fc8aa5eae9ff96f1458');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','d8e4e7bc0edc4fc8aa5eae9ff96f1458');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','d8e4e7bc0edc4fc8aa5eae9ff96f1458');
INSERT INTO "tags" VALUES('mlflow.runName','hac, average, euclidean','d8e4e7bc0edc4fc8aa5eae9ff96f1458');
INSERT INTO "tags" VALUES('data','loaded','a45e460344c641898d64ac73a38714c6');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','a45e460344c641898d64ac73a38714c6');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','a45e460344c641898d64ac73a38714c6');
INSERT INTO "tags" VALUES('mlflow.runName','hac, average, manhattan','a45e460344c641898d64ac73a38714c6');
INSERT INTO "tags" VALUES('data','loaded','626756bd0fe4454f9299ae94abe61b09');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','626756bd0fe4454f9299ae94abe61b09');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','626756bd0fe4454f9299ae94abe61b09');
INSERT INTO "tags" VALUES('mlflow.runName','hac, average, cosine','626756bd0fe4454f9299ae94abe61b09');
INSERT INTO "tags" VALUES('data','loaded','fe520374d1ed43f393b5f4f60fd53463');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','fe520374d1ed43f393b5f4f60fd53463');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','fe520374d1ed43f393b5f4f60fd53463');
INSERT INTO "tags" VALUES('mlflow.runName','dbscan','fe520374d1ed43f393b5f4f60fd53463');
INSERT INTO "tags" VALUES('data','loaded','47d96b931d44469abe616f1001ce68bc');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','47d96b931d44469abe616f1001ce68bc');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','47d96b931d44469abe616f1001ce68bc');
INSERT INTO "tags" VALUES('mlflow.runName','kmeans','47d96b931d44469abe616f1001ce68bc');
INSERT INTO "tags" VALUES('data','loaded','199b9cc7165342aa9dcd0243d03c0779');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','199b9cc7165342aa9dcd0243d03c0779');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','199b9cc7165342aa9dcd0243d03c0779');
INSERT INTO "tags" VALUES('mlflow.runName','birch','199b9cc7165342aa9dcd0243d03c0779');
INSERT INTO "tags" VALUES('data','loaded','3b2bf8d11d6742b3b68848e1adeff8b1');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','3b2bf8d11d6742b3b68848e1adeff8b1');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','3b2bf8d11d6742b3b68848e1adeff8b1');
INSERT INTO "tags" VALUES('mlflow.runName','spectral','3b2bf8d11d6742b3b68848e1adeff8b1');
INSERT INTO "tags" VALUES('entrant','last delay','f236cbf7014c456580f37e26db03b7a7');
INSERT INTO "tags" VALUES('role','baseline','f236cbf7014c456580f37e26db03b7a7');
INSERT INTO "tags" VALUES('job','train','f236cbf7014c456580f37e26db03b7a7');
INSERT INTO "tags" VALUES('scored_on','test','f236cbf7014c456580f37e26db03b7a7');
INSERT INTO "tags" VALUES('data','loaded','f236cbf7014c456580f37e26db03b7a7');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','f236cbf7014c456580f37e26db03b7a7');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','f236cbf7014c456580f37e26db03b7a7');
INSERT INTO "tags" VALUES('mlflow.runName','last delay 2025-01-15','f236cbf7014c456580f37e26db03b7a7');
INSERT INTO "tags" VALUES('entrant','last delay + link''s median change','5416520eb63f45e09f664590040a80d0');
INSERT INTO "tags" VALUES('role','baseline','5416520eb63f45e09f664590040a80d0');
INSERT INTO "tags" VALUES('job','train','5416520eb63f45e09f664590040a80d0');
INSERT INTO "tags" VALUES('scored_on','test','5416520eb63f45e09f664590040a80d0');
INSERT INTO "tags" VALUES('data','loaded','5416520eb63f45e09f664590040a80d0');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','5416520eb63f45e09f664590040a80d0');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','5416520eb63f45e09f664590040a80d0');
INSERT INTO "tags" VALUES('mlflow.runName','last delay + link''s median change 2025-01-15','5416520eb63f45e09f664590040a80d0');
INSERT INTO "tags" VALUES('entrant','gradient boosting','211f85a89d334c0a96f519c9761e5250');
INSERT INTO "tags" VALUES('role','served','211f85a89d334c0a96f519c9761e5250');
INSERT INTO "tags" VALUES('job','train','211f85a89d334c0a96f519c9761e5250');
INSERT INTO "tags" VALUES('scored_on','test','211f85a89d334c0a96f519c9761e5250');
INSERT INTO "tags" VALUES('data','loaded','211f85a89d334c0a96f519c9761e5250');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','211f85a89d334c0a96f519c9761e5250');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','211f85a89d334c0a96f519c9761e5250');
INSERT INTO "tags" VALUES('mlflow.runName','gradient boosting 2025-01-15','211f85a89d334c0a96f519c9761e5250');
INSERT INTO "tags" VALUES('mlflow.parentRunId','211f85a89d334c0a96f519c9761e5250','a5755f598f2544378b3d2973e6217b4b');
INSERT INTO "tags" VALUES('study','gradient boosting','a5755f598f2544378b3d2973e6217b4b');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','a5755f598f2544378b3d2973e6217b4b');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','a5755f598f2544378b3d2973e6217b4b');
INSERT INTO "tags" VALUES('mlflow.runName','gradient boosting trial 1','a5755f598f2544378b3d2973e6217b4b');
INSERT INTO "tags" VALUES('decision','Version 1 became champion: it is the first model.','211f85a89d334c0a96f519c9761e5250');
INSERT INTO "tags" VALUES('entrant','last delay','ef5f85b9bf1246a9991b306be0e60942');
INSERT INTO "tags" VALUES('role','baseline','ef5f85b9bf1246a9991b306be0e60942');
INSERT INTO "tags" VALUES('job','train','ef5f85b9bf1246a9991b306be0e60942');
INSERT INTO "tags" VALUES('scored_on','test','ef5f85b9bf1246a9991b306be0e60942');
INSERT INTO "tags" VALUES('data','loaded','ef5f85b9bf1246a9991b306be0e60942');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','ef5f85b9bf1246a9991b306be0e60942');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','ef5f85b9bf1246a9991b306be0e60942');
INSERT INTO "tags" VALUES('mlflow.runName','last delay 2025-01-15','ef5f85b9bf1246a9991b306be0e60942');
INSERT INTO "tags" VALUES('entrant','overdue rule','fa601ccc4bf94cb0a5609434a093bcec');
INSERT INTO "tags" VALUES('role','baseline','fa601ccc4bf94cb0a5609434a093bcec');
INSERT INTO "tags" VALUES('job','train','fa601ccc4bf94cb0a5609434a093bcec');
INSERT INTO "tags" VALUES('scored_on','test','fa601ccc4bf94cb0a5609434a093bcec');
INSERT INTO "tags" VALUES('data','loaded','fa601ccc4bf94cb0a5609434a093bcec');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','fa601ccc4bf94cb0a5609434a093bcec');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','fa601ccc4bf94cb0a5609434a093bcec');
INSERT INTO "tags" VALUES('mlflow.runName','overdue rule 2025-01-15','fa601ccc4bf94cb0a5609434a093bcec');
INSERT INTO "tags" VALUES('entrant','usual change','fec3e59cdf0a4d6b813cf7f3a0531771');
INSERT INTO "tags" VALUES('role','baseline','fec3e59cdf0a4d6b813cf7f3a0531771');
INSERT INTO "tags" VALUES('job','train','fec3e59cdf0a4d6b813cf7f3a0531771');
INSERT INTO "tags" VALUES('scored_on','test','fec3e59cdf0a4d6b813cf7f3a0531771');
INSERT INTO "tags" VALUES('data','loaded','fec3e59cdf0a4d6b813cf7f3a0531771');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','fec3e59cdf0a4d6b813cf7f3a0531771');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','fec3e59cdf0a4d6b813cf7f3a0531771');
INSERT INTO "tags" VALUES('mlflow.runName','usual change 2025-01-15','fec3e59cdf0a4d6b813cf7f3a0531771');
INSERT INTO "tags" VALUES('entrant','forecast','8ac29330e43145b9a4ba7b01114e016e');
INSERT INTO "tags" VALUES('role','served','8ac29330e43145b9a4ba7b01114e016e');
INSERT INTO "tags" VALUES('job','train','8ac29330e43145b9a4ba7b01114e016e');
INSERT INTO "tags" VALUES('scored_on','test','8ac29330e43145b9a4ba7b01114e016e');
INSERT INTO "tags" VALUES('data','loaded','8ac29330e43145b9a4ba7b01114e016e');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','8ac29330e43145b9a4ba7b01114e016e');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','8ac29330e43145b9a4ba7b01114e016e');
INSERT INTO "tags" VALUES('mlflow.runName','forecast 2025-01-15','8ac29330e43145b9a4ba7b01114e016e');
INSERT INTO "tags" VALUES('mlflow.parentRunId','8ac29330e43145b9a4ba7b01114e016e','42b5ad2debfb4c58941d2640baa53b3b');
INSERT INTO "tags" VALUES('study','forecast','42b5ad2debfb4c58941d2640baa53b3b');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','42b5ad2debfb4c58941d2640baa53b3b');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','42b5ad2debfb4c58941d2640baa53b3b');
INSERT INTO "tags" VALUES('mlflow.runName','forecast trial 1','42b5ad2debfb4c58941d2640baa53b3b');
INSERT INTO "tags" VALUES('decision','Version 1 became champion: it is the first model.','8ac29330e43145b9a4ba7b01114e016e');
INSERT INTO "tags" VALUES('entrant','history','a9da73b5629647d8acb492f1a6c76b40');
INSERT INTO "tags" VALUES('role','baseline','a9da73b5629647d8acb492f1a6c76b40');
INSERT INTO "tags" VALUES('job','train','a9da73b5629647d8acb492f1a6c76b40');
INSERT INTO "tags" VALUES('scored_on','test','a9da73b5629647d8acb492f1a6c76b40');
INSERT INTO "tags" VALUES('data','loaded','a9da73b5629647d8acb492f1a6c76b40');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','a9da73b5629647d8acb492f1a6c76b40');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','a9da73b5629647d8acb492f1a6c76b40');
INSERT INTO "tags" VALUES('mlflow.runName','history 2025-01-15','a9da73b5629647d8acb492f1a6c76b40');
INSERT INTO "tags" VALUES('entrant','the same for all trains','a74bbdad329146e191c7d83217bf654e');
INSERT INTO "tags" VALUES('role','baseline','a74bbdad329146e191c7d83217bf654e');
INSERT INTO "tags" VALUES('job','train','a74bbdad329146e191c7d83217bf654e');
INSERT INTO "tags" VALUES('scored_on','test','a74bbdad329146e191c7d83217bf654e');
INSERT INTO "tags" VALUES('data','loaded','a74bbdad329146e191c7d83217bf654e');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','a74bbdad329146e191c7d83217bf654e');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','a74bbdad329146e191c7d83217bf654e');
INSERT INTO "tags" VALUES('mlflow.runName','the same for all trains 2025-01-15','a74bbdad329146e191c7d83217bf654e');
INSERT INTO "tags" VALUES('entrant','weibull','7dc45bfe63a846ed80c6f63faaa1449a');
INSERT INTO "tags" VALUES('role','rival','7dc45bfe63a846ed80c6f63faaa1449a');
INSERT INTO "tags" VALUES('job','train','7dc45bfe63a846ed80c6f63faaa1449a');
INSERT INTO "tags" VALUES('scored_on','test','7dc45bfe63a846ed80c6f63faaa1449a');
INSERT INTO "tags" VALUES('data','loaded','7dc45bfe63a846ed80c6f63faaa1449a');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','7dc45bfe63a846ed80c6f63faaa1449a');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','7dc45bfe63a846ed80c6f63faaa1449a');
INSERT INTO "tags" VALUES('mlflow.runName','weibull 2025-01-15','7dc45bfe63a846ed80c6f63faaa1449a');
INSERT INTO "tags" VALUES('entrant','volume','64dd756c307449b3b5a7f794da19c82d');
INSERT INTO "tags" VALUES('role','rival','64dd756c307449b3b5a7f794da19c82d');
INSERT INTO "tags" VALUES('job','train','64dd756c307449b3b5a7f794da19c82d');
INSERT INTO "tags" VALUES('scored_on','test','64dd756c307449b3b5a7f794da19c82d');
INSERT INTO "tags" VALUES('data','loaded','64dd756c307449b3b5a7f794da19c82d');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','64dd756c307449b3b5a7f794da19c82d');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','64dd756c307449b3b5a7f794da19c82d');
INSERT INTO "tags" VALUES('mlflow.runName','volume 2025-01-15','64dd756c307449b3b5a7f794da19c82d');
INSERT INTO "tags" VALUES('entrant','forest','511ceca86b6b4507b4efbd22450538d0');
INSERT INTO "tags" VALUES('role','rival','511ceca86b6b4507b4efbd22450538d0');
INSERT INTO "tags" VALUES('job','train','511ceca86b6b4507b4efbd22450538d0');
INSERT INTO "tags" VALUES('scored_on','test','511ceca86b6b4507b4efbd22450538d0');
INSERT INTO "tags" VALUES('data','loaded','511ceca86b6b4507b4efbd22450538d0');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','511ceca86b6b4507b4efbd22450538d0');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','511ceca86b6b4507b4efbd22450538d0');
INSERT INTO "tags" VALUES('mlflow.runName','forest 2025-01-15','511ceca86b6b4507b4efbd22450538d0');
INSERT INTO "tags" VALUES('entrant','lasso','e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "tags" VALUES('role','rival','e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "tags" VALUES('job','train','e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "tags" VALUES('scored_on','test','e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "tags" VALUES('data','loaded','e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "tags" VALUES('mlflow.runName','lasso 2025-01-15','e0718071bddb4803b10d98b1bc854f87');
INSERT INTO "tags" VALUES('mlflow.parentRunId','e0718071bddb4803b10d98b1bc854f87','a1ad60adc9bb4f7185bf9e23afc99cd2');
INSERT INTO "tags" VALUES('study','median''s penalty','a1ad60adc9bb4f7185bf9e23afc99cd2');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','a1ad60adc9bb4f7185bf9e23afc99cd2');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','a1ad60adc9bb4f7185bf9e23afc99cd2');
INSERT INTO "tags" VALUES('mlflow.runName','median''s penalty trial 1','a1ad60adc9bb4f7185bf9e23afc99cd2');
INSERT INTO "tags" VALUES('mlflow.parentRunId','e0718071bddb4803b10d98b1bc854f87','e8be1342b53c4538a250d99a83b8c94b');
INSERT INTO "tags" VALUES('study','median''s penalty','e8be1342b53c4538a250d99a83b8c94b');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','e8be1342b53c4538a250d99a83b8c94b');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','e8be1342b53c4538a250d99a83b8c94b');
INSERT INTO "tags" VALUES('mlflow.runName','median''s penalty trial 2','e8be1342b53c4538a250d99a83b8c94b');
INSERT INTO "tags" VALUES('mlflow.parentRunId','e0718071bddb4803b10d98b1bc854f87','1db3400d962b4a78a42fb3d74d435159');
INSERT INTO "tags" VALUES('study','median''s penalty','1db3400d962b4a78a42fb3d74d435159');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','1db3400d962b4a78a42fb3d74d435159');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','1db3400d962b4a78a42fb3d74d435159');
INSERT INTO "tags" VALUES('mlflow.runName','median''s penalty trial 3','1db3400d962b4a78a42fb3d74d435159');
INSERT INTO "tags" VALUES('mlflow.parentRunId','e0718071bddb4803b10d98b1bc854f87','412280b9c9654948ab4f126558765514');
INSERT INTO "tags" VALUES('study','median''s penalty','412280b9c9654948ab4f126558765514');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','412280b9c9654948ab4f126558765514');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','412280b9c9654948ab4f126558765514');
INSERT INTO "tags" VALUES('mlflow.runName','median''s penalty trial 4','412280b9c9654948ab4f126558765514');
INSERT INTO "tags" VALUES('mlflow.parentRunId','e0718071bddb4803b10d98b1bc854f87','0b46b96b977344f9997d0fd9ea0aaf14');
INSERT INTO "tags" VALUES('study','median''s penalty','0b46b96b977344f9997d0fd9ea0aaf14');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','0b46b96b977344f9997d0fd9ea0aaf14');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','0b46b96b977344f9997d0fd9ea0aaf14');
INSERT INTO "tags" VALUES('mlflow.runName','median''s penalty trial 5','0b46b96b977344f9997d0fd9ea0aaf14');
INSERT INTO "tags" VALUES('mlflow.parentRunId','e0718071bddb4803b10d98b1bc854f87','b32143e1448543b3916b4e67aaea5ee7');
INSERT INTO "tags" VALUES('study','median''s penalty','b32143e1448543b3916b4e67aaea5ee7');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','b32143e1448543b3916b4e67aaea5ee7');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','b32143e1448543b3916b4e67aaea5ee7');
INSERT INTO "tags" VALUES('mlflow.runName','median''s penalty trial 6','b32143e1448543b3916b4e67aaea5ee7');
INSERT INTO "tags" VALUES('mlflow.parentRunId','e0718071bddb4803b10d98b1bc854f87','9a661e6b03204175992f74b13e404a46');
INSERT INTO "tags" VALUES('study','median''s penalty','9a661e6b03204175992f74b13e404a46');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','9a661e6b03204175992f74b13e404a46');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','9a661e6b03204175992f74b13e404a46');
INSERT INTO "tags" VALUES('mlflow.runName','median''s penalty trial 7','9a661e6b03204175992f74b13e404a46');
INSERT INTO "tags" VALUES('mlflow.parentRunId','e0718071bddb4803b10d98b1bc854f87','07fda3453e4940948fad1e5317127742');
INSERT INTO "tags" VALUES('study','median''s penalty','07fda3453e4940948fad1e5317127742');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','07fda3453e4940948fad1e5317127742');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','07fda3453e4940948fad1e5317127742');
INSERT INTO "tags" VALUES('mlflow.runName','median''s penalty trial 8','07fda3453e4940948fad1e5317127742');
INSERT INTO "tags" VALUES('mlflow.parentRunId','e0718071bddb4803b10d98b1bc854f87','84d4658179d6466ea33a8a272419742a');
INSERT INTO "tags" VALUES('study','median''s penalty','84d4658179d6466ea33a8a272419742a');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','84d4658179d6466ea33a8a272419742a');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','84d4658179d6466ea33a8a272419742a');
INSERT INTO "tags" VALUES('mlflow.runName','median''s penalty trial 9','84d4658179d6466ea33a8a272419742a');
INSERT INTO "tags" VALUES('mlflow.parentRunId','e0718071bddb4803b10d98b1bc854f87','6bef054241514adabf4f65459a497179');
INSERT INTO "tags" VALUES('study','median''s penalty','6bef054241514adabf4f65459a497179');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','6bef054241514adabf4f65459a497179');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','6bef054241514adabf4f65459a497179');
INSERT INTO "tags" VALUES('mlflow.runName','median''s penalty trial 10','6bef054241514adabf4f65459a497179');
INSERT INTO "tags" VALUES('mlflow.parentRunId','e0718071bddb4803b10d98b1bc854f87','26f6ade7e1ad4022ae20505057892bc7');
INSERT INTO "tags" VALUES('study','median''s penalty','26f6ade7e1ad4022ae20505057892bc7');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','26f6ade7e1ad4022ae20505057892bc7');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','26f6ade7e1ad4022ae20505057892bc7');
INSERT INTO "tags" VALUES('mlflow.runName','median''s penalty trial 11','26f6ade7e1ad4022ae20505057892bc7');
INSERT INTO "tags" VALUES('mlflow.parentRunId','e0718071bddb4803b10d98b1bc854f87','cd3deb36369d4d0c9954cc05f35c3e13');
INSERT INTO "tags" VALUES('study','median''s penalty','cd3deb36369d4d0c9954cc05f35c3e13');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','cd3deb36369d4d0c9954cc05f35c3e13');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','cd3deb36369d4d0c9954cc05f35c3e13');
INSERT INTO "tags" VALUES('mlflow.runName','median''s penalty trial 12','cd3deb36369d4d0c9954cc05f35c3e13');
INSERT INTO "tags" VALUES('mlflow.parentRunId','e0718071bddb4803b10d98b1bc854f87','ccb7bbf7986c4793a0b3e6b02d3a9026');
INSERT INTO "tags" VALUES('study','median''s penalty','ccb7bbf7986c4793a0b3e6b02d3a9026');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','ccb7bbf7986c4793a0b3e6b02d3a9026');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','ccb7bbf7986c4793a0b3e6b02d3a9026');
INSERT INTO "tags" VALUES('mlflow.runName','median''s penalty trial 13','ccb7bbf7986c4793a0b3e6b02d3a9026');
INSERT INTO "tags" VALUES('mlflow.parentRunId','e0718071bddb4803b10d98b1bc854f87','f3f33232e5e345db974bf1b804df9e4b');
INSERT INTO "tags" VALUES('study','median''s penalty','f3f33232e5e345db974bf1b804df9e4b');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','f3f33232e5e345db974bf1b804df9e4b');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','f3f33232e5e345db974bf1b804df9e4b');
INSERT INTO "tags" VALUES('mlflow.runName','median''s penalty trial 14','f3f33232e5e345db974bf1b804df9e4b');
INSERT INTO "tags" VALUES('mlflow.parentRunId','e0718071bddb4803b10d98b1bc854f87','3cf33a380c484050a9fcf15797bc056a');
INSERT INTO "tags" VALUES('study','median''s penalty','3cf33a380c484050a9fcf15797bc056a');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','3cf33a380c484050a9fcf15797bc056a');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','3cf33a380c484050a9fcf15797bc056a');
INSERT INTO "tags" VALUES('mlflow.runName','median''s penalty trial 15','3cf33a380c484050a9fcf15797bc056a');
INSERT INTO "tags" VALUES('mlflow.parentRunId','e0718071bddb4803b10d98b1bc854f87','0fa75fe29add4017877aa01d153ce577');
INSERT INTO "tags" VALUES('study','median''s penalty','0fa75fe29add4017877aa01d153ce577');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','0fa75fe29add4017877aa01d153ce577');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','0fa75fe29add4017877aa01d153ce577');
INSERT INTO "tags" VALUES('mlflow.runName','median''s penalty trial 16','0fa75fe29add4017877aa01d153ce577');
INSERT INTO "tags" VALUES('entrant','pooled','79d45d410e9c41ea9b97172b36d42c22');
INSERT INTO "tags" VALUES('role','served','79d45d410e9c41ea9b97172b36d42c22');
INSERT INTO "tags" VALUES('job','train','79d45d410e9c41ea9b97172b36d42c22');
INSERT INTO "tags" VALUES('scored_on','test','79d45d410e9c41ea9b97172b36d42c22');
INSERT INTO "tags" VALUES('data','loaded','79d45d410e9c41ea9b97172b36d42c22');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','79d45d410e9c41ea9b97172b36d42c22');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','79d45d410e9c41ea9b97172b36d42c22');
INSERT INTO "tags" VALUES('mlflow.runName','pooled 2025-01-15','79d45d410e9c41ea9b97172b36d42c22');
INSERT INTO "tags" VALUES('decision','Version 1 became champion: it is the first model.','79d45d410e9c41ea9b97172b36d42c22');
INSERT INTO "tags" VALUES('basis','associations','003d4b2cff62465cac25d24e2d04a5e7');
INSERT INTO "tags" VALUES('input','2214690444a8d39c','003d4b2cff62465cac25d24e2d04a5e7');
INSERT INTO "tags" VALUES('data','loaded','003d4b2cff62465cac25d24e2d04a5e7');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','003d4b2cff62465cac25d24e2d04a5e7');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','003d4b2cff62465cac25d24e2d04a5e7');
INSERT INTO "tags" VALUES('mlflow.runName','pooled 2025-01-15','003d4b2cff62465cac25d24e2d04a5e7');
INSERT INTO "tags" VALUES('basis','associations','b029b2cf3ed341cd833df3b6802037c2');
INSERT INTO "tags" VALUES('input','2214690444a8d39c','b029b2cf3ed341cd833df3b6802037c2');
INSERT INTO "tags" VALUES('data','loaded','b029b2cf3ed341cd833df3b6802037c2');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','b029b2cf3ed341cd833df3b6802037c2');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','b029b2cf3ed341cd833df3b6802037c2');
INSERT INTO "tags" VALUES('mlflow.runName','pooled baseline 2025-01-15','b029b2cf3ed341cd833df3b6802037c2');
INSERT INTO "tags" VALUES('basis','associations','325a02d695404bfdb213afbcca98e417');
INSERT INTO "tags" VALUES('input','2214690444a8d39c','325a02d695404bfdb213afbcca98e417');
INSERT INTO "tags" VALUES('data','loaded','325a02d695404bfdb213afbcca98e417');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','325a02d695404bfdb213afbcca98e417');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','325a02d695404bfdb213afbcca98e417');
INSERT INTO "tags" VALUES('mlflow.runName','clustered 2025-01-15','325a02d695404bfdb213afbcca98e417');
INSERT INTO "tags" VALUES('basis','associations','a9da28b148474ee1896809a66bdc52f4');
INSERT INTO "tags" VALUES('input','2214690444a8d39c','a9da28b148474ee1896809a66bdc52f4');
INSERT INTO "tags" VALUES('data','loaded','a9da28b148474ee1896809a66bdc52f4');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','a9da28b148474ee1896809a66bdc52f4');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','a9da28b148474ee1896809a66bdc52f4');
INSERT INTO "tags" VALUES('mlflow.runName','clustered baseline 2025-01-15','a9da28b148474ee1896809a66bdc52f4');
INSERT INTO "tags" VALUES('input','e2bae17af022cb01','4c979be5b2614ce486f3bbad556f5acb');
INSERT INTO "tags" VALUES('data','loaded','4c979be5b2614ce486f3bbad556f5acb');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','4c979be5b2614ce486f3bbad556f5acb');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','4c979be5b2614ce486f3bbad556f5acb');
INSERT INTO "tags" VALUES('mlflow.runName','explain 2025-01-15','4c979be5b2614ce486f3bbad556f5acb');
INSERT INTO "tags" VALUES('data','loaded','7431aea6e27d4d5f96b20ad0c79b08d2');
INSERT INTO "tags" VALUES('knockon_version','0.1.0','7431aea6e27d4d5f96b20ad0c79b08d2');
INSERT INTO "tags" VALUES('mlflow.source.name','knockon','7431aea6e27d4d5f96b20ad0c79b08d2');
INSERT INTO "tags" VALUES('mlflow.runName','night of 2026-12-21','7431aea6e27d4d5f96b20ad0c79b08d2');
INSERT INTO "tags" VALUES('service_date','2025-01-15','7431aea6e27d4d5f96b20ad0c79b08d2');
CREATE TABLE "trace_info" (
	request_id VARCHAR(50) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	timestamp_ms BIGINT NOT NULL, 
	execution_time_ms BIGINT, 
	status VARCHAR(50) NOT NULL, 
	client_request_id VARCHAR(50), 
	request_preview VARCHAR(1000), 
	response_preview VARCHAR(1000), 
	db_payload_generation INTEGER DEFAULT '0' NOT NULL, trace_name VARCHAR(4096), session_id VARCHAR(250), input_tokens BIGINT, output_tokens BIGINT, total_tokens BIGINT, cache_read_input_tokens BIGINT, cache_creation_input_tokens BIGINT, cache_creation_input_tokens_above_1hr BIGINT, input_cost FLOAT, output_cost FLOAT, total_cost FLOAT, 
	CONSTRAINT trace_info_pk PRIMARY KEY (request_id), 
	CONSTRAINT fk_trace_info_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE trace_metrics (
	request_id VARCHAR(50) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT, 
	CONSTRAINT trace_metrics_pk PRIMARY KEY (request_id, "key"), 
	CONSTRAINT fk_trace_metrics_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE "trace_request_metadata" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	request_id VARCHAR(50) NOT NULL, 
	CONSTRAINT trace_request_metadata_pk PRIMARY KEY ("key", request_id), 
	CONSTRAINT fk_trace_request_metadata_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE "trace_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	request_id VARCHAR(50) NOT NULL, 
	CONSTRAINT trace_tag_pk PRIMARY KEY ("key", request_id), 
	CONSTRAINT fk_trace_tags_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE webhook_events (
	webhook_id VARCHAR(256) NOT NULL, 
	entity VARCHAR(50) NOT NULL, 
	action VARCHAR(50) NOT NULL, 
	CONSTRAINT webhook_event_pk PRIMARY KEY (webhook_id, entity, action), 
	FOREIGN KEY(webhook_id) REFERENCES webhooks (webhook_id) ON DELETE cascade
);
CREATE TABLE "webhooks" (
	webhook_id VARCHAR(256) NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	description VARCHAR(1000), 
	url VARCHAR(500) NOT NULL, 
	status VARCHAR(20) DEFAULT 'ACTIVE' NOT NULL, 
	secret VARCHAR(1000), 
	creation_timestamp BIGINT, 
	last_updated_timestamp BIGINT, 
	deleted_timestamp BIGINT, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT webhook_pk PRIMARY KEY (webhook_id)
);
CREATE TABLE workspaces (
	name VARCHAR(63) NOT NULL, 
	description TEXT, 
	default_artifact_root TEXT, trace_archival_location TEXT, trace_archival_retention VARCHAR(32), 
	CONSTRAINT workspaces_pk PRIMARY KEY (name)
);
INSERT INTO "workspaces" VALUES('default','Default workspace for legacy resources',NULL,NULL,NULL);
CREATE INDEX index_metrics_run_uuid ON metrics (run_uuid);
CREATE INDEX index_latest_metrics_run_uuid ON latest_metrics (run_uuid);
CREATE INDEX index_inputs_input_uuid ON inputs (input_uuid);
CREATE INDEX index_inputs_destination_type_destination_id_source_type ON inputs (destination_type, destination_id, source_type);
CREATE INDEX index_params_run_uuid ON params (run_uuid);
CREATE INDEX index_trace_tags_request_id ON trace_tags (request_id);
CREATE INDEX index_trace_request_metadata_request_id ON trace_request_metadata (request_id);
CREATE INDEX index_tags_run_uuid ON tags (run_uuid);
CREATE INDEX index_datasets_dataset_uuid ON datasets (dataset_uuid);
CREATE INDEX index_datasets_experiment_id_dataset_source_type ON datasets (experiment_id, dataset_source_type);
CREATE INDEX index_logged_model_metrics_model_id ON logged_model_metrics (model_id);
CREATE INDEX index_entity_associations_association_id ON entity_associations (association_id);
CREATE INDEX index_entity_associations_reverse_lookup ON entity_associations (destination_type, destination_id, source_type, source_id);
CREATE INDEX idx_webhook_events_entity ON webhook_events (entity);
CREATE INDEX idx_webhook_events_action ON webhook_events (action);
CREATE INDEX idx_webhook_events_entity_action ON webhook_events (entity, action);
CREATE UNIQUE INDEX index_scorers_experiment_id_scorer_name ON scorers (experiment_id, scorer_name);
CREATE INDEX index_scorer_versions_scorer_id ON scorer_versions (scorer_id);
CREATE INDEX index_evaluation_dataset_tags_dataset_id ON evaluation_dataset_tags (dataset_id);
CREATE INDEX index_evaluation_dataset_records_dataset_id ON evaluation_dataset_records (dataset_id);
CREATE INDEX index_endpoint_model_mappings_endpoint_id ON endpoint_model_mappings (endpoint_id);
CREATE INDEX index_endpoint_model_mappings_model_definition_id ON endpoint_model_mappings (model_definition_id);
CREATE INDEX index_endpoint_tags_endpoint_id ON endpoint_tags (endpoint_id);
CREATE INDEX index_trace_metrics_request_id ON trace_metrics (request_id);
CREATE UNIQUE INDEX unique_endpoint_model_linkage_mapping ON endpoint_model_mappings (endpoint_id, model_definition_id, linkage_type);
CREATE INDEX index_span_metrics_trace_id_span_id ON span_metrics (trace_id, span_id);
CREATE INDEX index_evaluation_datasets_name ON evaluation_datasets (name);
CREATE INDEX index_evaluation_datasets_created_time ON evaluation_datasets (created_time);
CREATE INDEX idx_webhooks_name ON webhooks (name);
CREATE INDEX idx_webhooks_status ON webhooks (status);
CREATE TRIGGER prevent_secrets_aad_mutation
BEFORE UPDATE ON secrets
FOR EACH ROW
WHEN OLD.secret_id != NEW.secret_id OR OLD.secret_name != NEW.secret_name
BEGIN
    SELECT RAISE(ABORT, 'secret_id and secret_name are immutable (used as AAD in encryption)');
END;
CREATE INDEX index_model_definitions_secret_id ON model_definitions (secret_id);
CREATE INDEX index_model_definitions_provider ON model_definitions (provider);
CREATE INDEX index_jobs_name_status_creation_time ON jobs (job_name, workspace, status, creation_time);
CREATE INDEX idx_experiments_workspace ON experiments (workspace);
CREATE INDEX idx_registered_models_workspace ON registered_models (workspace);
CREATE INDEX idx_experiments_workspace_creation_time ON experiments (workspace, creation_time);
CREATE INDEX idx_evaluation_datasets_workspace ON evaluation_datasets (workspace);
CREATE INDEX idx_webhooks_workspace ON webhooks (workspace);
CREATE INDEX idx_secrets_workspace ON secrets (workspace);
CREATE INDEX idx_endpoints_workspace ON endpoints (workspace);
CREATE INDEX idx_model_definitions_workspace ON model_definitions (workspace);
CREATE INDEX idx_budget_policies_workspace ON budget_policies (workspace);
CREATE INDEX index_issues_experiment_id ON issues (experiment_id);
CREATE INDEX index_issues_source_run_id ON issues (source_run_id);
CREATE INDEX index_issues_status ON issues (status);
CREATE INDEX index_metrics_run_uuid_key_step ON metrics (run_uuid, "key", step);
CREATE INDEX idx_guardrails_workspace ON guardrails (workspace);
CREATE INDEX idx_guardrails_scorer ON guardrails (scorer_id, scorer_version);
CREATE INDEX idx_guardrail_configs_endpoint_id ON guardrail_configs (endpoint_id);
CREATE INDEX idx_guardrail_configs_guardrail_id ON guardrail_configs (guardrail_id);
CREATE INDEX idx_model_version_tags_workspace_name_version ON model_version_tags (workspace, name, version);
CREATE INDEX idx_registered_model_tags_workspace_name ON registered_model_tags (workspace, name);
CREATE INDEX index_label_schemas_experiment_id ON label_schemas (experiment_id);
CREATE INDEX index_review_queues_experiment_id ON review_queues (experiment_id);
CREATE INDEX index_review_queue_users_user_id ON review_queue_users (user_id);
CREATE INDEX index_review_queue_items_queue_id_status ON review_queue_items (queue_id, status);
CREATE INDEX index_review_queue_items_item_id ON review_queue_items (item_id);
CREATE INDEX index_review_queue_label_schemas_schema_id ON review_queue_label_schemas (schema_id);
CREATE INDEX idx_mcp_server_versions_latest ON mcp_server_versions (workspace, name, status, version_major DESC, version_minor DESC, version_patch DESC);
CREATE INDEX ix_mcp_access_endpoints_server_name ON mcp_access_endpoints (workspace, server_name);
CREATE INDEX ix_mcp_access_endpoints_version ON mcp_access_endpoints (workspace, server_name, server_version);
CREATE INDEX ix_mcp_access_endpoints_alias ON mcp_access_endpoints (workspace, server_name, server_alias);
CREATE INDEX idx_budget_policies_target_value ON budget_policies (target_value);
CREATE INDEX index_trace_info_experiment_id_timestamp_ms ON trace_info (experiment_id, timestamp_ms);
CREATE INDEX index_trace_info_timestamp_ms_request_id ON trace_info (timestamp_ms, request_id);
CREATE INDEX index_assessments_last_updated_timestamp ON assessments (last_updated_timestamp);
CREATE INDEX index_assessments_run_id_created_timestamp ON assessments (run_id, created_timestamp);
CREATE INDEX index_assessments_trace_id_created_timestamp ON assessments (trace_id, created_timestamp);
CREATE INDEX index_assessments_assessment_type ON assessments (assessment_type);
CREATE INDEX index_spans_experiment_id_duration ON spans (experiment_id, duration_ns);
CREATE INDEX index_spans_experiment_id_start_time ON spans (experiment_id, start_time_unix_nano);
CREATE INDEX index_spans_experiment_id_status_type ON spans (experiment_id, status, type);
CREATE INDEX index_spans_experiment_id_type_status ON spans (experiment_id, type, status);
CREATE INDEX index_trace_info_experiment_id_session_id ON trace_info (experiment_id, session_id);
CREATE INDEX idx_trace_rollups_lookup ON sql_trace_metric_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set, trace_status);
CREATE INDEX idx_span_cost_rollups_lookup ON sql_span_cost_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set, model_name, model_provider);
CREATE INDEX idx_assessment_rollups_lookup ON sql_assessment_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set);
CREATE INDEX idx_spans_cost_trace_time_cover ON spans (trace_id, start_time_unix_nano);
CREATE INDEX idx_spans_cost_exp_time_cover ON spans (experiment_id, start_time_unix_nano);
CREATE INDEX idx_assessments_exp_trace_ts ON assessments (experiment_id, trace_timestamp_ms);
CREATE INDEX idx_assessments_exp_trace_ts_name ON assessments (experiment_id, trace_timestamp_ms, name);
CREATE INDEX idx_assessments_exp_name_valid ON assessments (experiment_id, name, valid);
CREATE INDEX index_job_locks_job_id ON job_locks (job_id);
CREATE INDEX index_jobs_status_lease_expires_at ON jobs (status, lease_expires_at);
CREATE INDEX ix_skill_versions_latest_lookup ON skill_versions (workspace, organization, name, status, version);
CREATE INDEX ix_skill_versions_digest ON skill_versions (workspace, organization, name, digest);
CREATE INDEX index_issues_experiment_last_seen ON issues (experiment_id, last_seen_timestamp);
CREATE INDEX index_issues_experiment_updated ON issues (experiment_id, last_updated_timestamp);
CREATE INDEX index_issue_categories_hash ON issue_categories (category_hash);
COMMIT;